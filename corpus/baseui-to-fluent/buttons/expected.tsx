import { Button } from "@fluentui/react-components";

export function Toolbar({ busy, save }: { busy: boolean; save: () => void }) {
  return (
    <div>
      <Button onClick={save} appearance="primary">Save</Button>
      <Button appearance={busy ? "subtle" : "secondary"} size="small" disabled={busy} onClick={save}>
        Keep
      </Button>
      <Button shape="circular" icon={<i>→</i>} onClick={save} iconPosition="after" appearance="primary">
        Next
      </Button>
    </div>
  );
}
