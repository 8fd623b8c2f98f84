import { Button } from "baseui/button";
import { Input } from "baseui/input";

export const Wide = () => (
  <div>
    <Input placeholder="Name" />
    <Button overrides={{ BaseButton: { style: { width: "100%" } } }}>Go</Button>
  </div>
);
