import {
  Avatar,
  Body1Strong,
  Body2,
  Card,
  Divider,
  Link,
  ProgressBar,
  Spinner,
  Title3,
  Tooltip,
} from "@fluentui/react-components";

export function Profile({ photo = "/me.png" }: { photo?: string }) {
  return (
    <Card>
      <Avatar name="Account" image={{ src: photo }} />
      <Title3 as="h5" block>Storage</Title3>
      <Body2 as="p" block>Nearly full.</Body2>
      <ProgressBar value={80} max={100} />
      <Divider />
      <Body1Strong block>Syncing</Body1Strong>
      <Spinner />
      <Tooltip content="Opens the shop" positioning="above" withArrow relationship="description">
        <Link href="/shop">Buy more</Link>
      </Tooltip>
    </Card>
  );
}
