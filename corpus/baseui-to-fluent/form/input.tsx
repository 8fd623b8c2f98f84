import { useState } from "react";
import { Button } from "baseui/button";
import { Checkbox, LABEL_PLACEMENT } from "baseui/checkbox";
import { FormControl } from "baseui/form-control";
import { Input } from "baseui/input";
import { ALIGN, Radio, RadioGroup } from "baseui/radio";
import { Textarea } from "baseui/textarea";

export function SignUp() {
  const [name, setName] = useState("");
  const [plan, setPlan] = useState("free");
  const [agreed, setAgreed] = useState(false);
  return (
    <form>
      <FormControl label={() => "Name"} caption="As on your card" error={name ? null : "Give a name"}>
        <Input value={name} onChange={(event) => setName(event.target.value)} startEnhancer="@" error={!name} />
      </FormControl>
      <Textarea placeholder="About you" rows={3} />
      <RadioGroup value={plan} align={ALIGN.horizontal} onChange={(e) => setPlan(e.currentTarget.value)}>
        <Radio value="free">Free</Radio>
        <Radio value="paid">
          Paid, <b>monthly</b>
        </Radio>
      </RadioGroup>
      <Checkbox checked={agreed} labelPlacement={LABEL_PLACEMENT.right} onChange={(e) => setAgreed(e.target.checked)}>
        I agree
      </Checkbox>
      <Button>Sign up</Button>
    </form>
  );
}
