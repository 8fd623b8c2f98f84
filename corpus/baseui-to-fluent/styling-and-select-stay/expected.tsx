import { useStyletron } from "baseui";
import { Button } from "@fluentui/react-components";
import { Select } from "baseui/select";

export function Filter({ clear }: { clear?: () => void }) {
  const [css, theme] = useStyletron();
  return (
    <div className={css({ color: theme.colors.accent })}>
      <Select options={[{ id: "new", label: "New" }]} />
      <Button onClick={clear} appearance="primary">Clear</Button>
    </div>
  );
}
