import { Badge, COLOR } from "baseui/badge";
import { Button } from "baseui/button";
import { Card, StyledAction, StyledBody } from "baseui/card";
import { Checkbox, STYLE_TYPE } from "baseui/checkbox";
import { KIND, Notification } from "baseui/notification";
import { Spinner } from "baseui/spinner";
import { Tag } from "baseui/tag";

export const Status = ({ busy, retry }: { busy: boolean; retry: () => void }) => (
  <Card title="Backups">
    <StyledBody>
      <Badge content="New" color={COLOR.positive} />
      <Tag closeable={false}>Nightly</Tag>
      <Notification kind={KIND.negative}>The last one failed</Notification>
      <Checkbox checked checkmarkType={STYLE_TYPE.toggle_round} onChange={retry}>
        Keep trying
      </Checkbox>
      {busy && <Spinner />}
    </StyledBody>
    <StyledAction>
      <Button isLoading={busy} onClick={retry}>
        Retry
      </Button>
    </StyledAction>
  </Card>
);
