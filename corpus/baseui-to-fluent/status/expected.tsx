import {
  Badge,
  Button,
  Card,
  CardFooter,
  CardHeader,
  MessageBar,
  MessageBarBody,
  Spinner as FluentSpinner,
  Spinner,
  Switch,
  Tag,
} from "@fluentui/react-components";

export const Status = ({ busy, retry }: { busy: boolean; retry: () => void }) => (
  <Card>
    <CardHeader header="Backups" />
    <div>
      <Badge color="success" shape="rounded">New</Badge>
      <Tag>Nightly</Tag>
      <MessageBar intent="error"><MessageBarBody>The last one failed</MessageBarBody></MessageBar>
      <Switch checked onChange={retry} labelPosition="before" label="Keep trying" />
      {busy && <Spinner />}
    </div>
    <CardFooter>
      <Button disabledFocusable={busy} onClick={retry} icon={busy ? <FluentSpinner size="tiny" /> : undefined} appearance="primary">
        Retry
      </Button>
    </CardFooter>
  </Card>
);
