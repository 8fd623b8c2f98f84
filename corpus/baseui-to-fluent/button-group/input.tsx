import { Button } from "baseui/button";
import { ButtonGroup } from "baseui/button-group";

export const Views = () => (
  <ButtonGroup selected={0}>
    <Button>List</Button>
    <Button>Grid</Button>
  </ButtonGroup>
);
