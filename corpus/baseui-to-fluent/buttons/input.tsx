import { Button, KIND, SIZE, SHAPE } from "baseui/button";

export function Toolbar({ busy, save }: { busy: boolean; save: () => void }) {
  return (
    <div>
      <Button onClick={save}>Save</Button>
      <Button kind={busy ? KIND.tertiary : KIND.secondary} size={SIZE.compact} disabled={busy} onClick={save}>
        Keep
      </Button>
      <Button shape={SHAPE.pill} endEnhancer={() => <i>→</i>} onClick={save}>
        Next
      </Button>
    </div>
  );
}
