import { Trans, useLingui } from "@lingui/react/macro";

export const Tags = ({ tags }) => {
  const { t: translate } = useLingui();
  return tags.map((t) => <i key={t} title={translate`Remove the tag`}>{t}</i>);
};

export function Partly() {
  const { t } = useLingui();
  return (
    <p title={t`Done before`}>
      <Trans>Also done <b>before</b></Trans>
      <img alt={t`A new picture`} />
    </p>
  );
}
