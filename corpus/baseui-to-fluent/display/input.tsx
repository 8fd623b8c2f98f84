import { Avatar } from "baseui/avatar";
import { Card } from "baseui/card";
import { StyledDivider } from "baseui/divider";
import { StyledLink } from "baseui/link";
import { ProgressBar } from "baseui/progress-bar";
import { Spinner } from "baseui/spinner";
import { PLACEMENT, StatefulTooltip } from "baseui/tooltip";
import { HeadingSmall, LabelSmall, ParagraphMedium } from "baseui/typography";

export function Profile({ photo = "/me.png" }: { photo?: string }) {
  return (
    <Card>
      <Avatar name="Account" src={photo} />
      <HeadingSmall>Storage</HeadingSmall>
      <ParagraphMedium>Nearly full.</ParagraphMedium>
      <ProgressBar value={80} />
      <StyledDivider />
      <LabelSmall>Syncing</LabelSmall>
      <Spinner />
      <StatefulTooltip content={() => "Opens the shop"} placement={PLACEMENT.top} showArrow>
        <StyledLink href="/shop">Buy more</StyledLink>
      </StatefulTooltip>
    </Card>
  );
}
