import { useState } from "react";
import { Button, Checkbox, Field, Input, Radio, RadioGroup, Textarea } from "@fluentui/react-components";

export function SignUp() {
  const [name, setName] = useState("");
  const [plan, setPlan] = useState("free");
  const [agreed, setAgreed] = useState(false);
  return (
    <form>
      <Field label="Name" hint="As on your card" validationMessage={name ? null : "Give a name"}>
        <Input value={name} onChange={(event) => setName(event.target.value)} contentBefore="@" aria-invalid={!name} />
      </Field>
      <Textarea placeholder="About you" rows={3} />
      <RadioGroup value={plan} layout="horizontal" onChange={(_event, data) => setPlan(data.value)}>
        <Radio value="free" label="Free" />
        <Radio value="paid" label={<>
          Paid, <b>monthly</b>
        </>} />
      </RadioGroup>
      <Checkbox checked={agreed} labelPosition="after" onChange={(e) => setAgreed(e.target.checked)} label="I agree" />
      <Button appearance="primary" type="submit">Sign up</Button>
    </form>
  );
}
