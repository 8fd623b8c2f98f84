import { Button } from "baseui/button";
import { Input } from "@fluentui/react-components";

export const Wide = () => (
  <div>
    <Input placeholder="Name" />
    <Button overrides={{ BaseButton: { style: { width: "100%" } } }}>Go</Button>
  </div>
);
