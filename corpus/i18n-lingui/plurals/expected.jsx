import { plural } from "@lingui/core/macro";
import { Plural, Trans, useLingui } from "@lingui/react/macro";

export function Basket({ count, files }) {
  const { t } = useLingui();
  return (
    <ul title={t`${count} ${plural(count, { one: "entry", other: "entries" })}`}>
      <li><Trans>You have {count} <Plural value={count} one="item" other="items" /> left</Trans></li>
      <li><Trans>{files.length} <Plural value={files.length} one="file" other="files" /></Trans></li>
      <li><Plural value={count} one="One reply" other={`${count} replies`} /></li>
      <li><Plural
        value={count}
        _0="No guests"
        one="One guest"
        other={`${count} guests`}
      /></li>
      <li>
        <Trans>{count} <Plural value={count} _0="day" one="day" other="days" /> ago</Trans>
      </li>
    </ul>
  );
}
