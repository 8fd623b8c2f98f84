import { Trans, useLingui } from "@lingui/react/macro";

export const Step = ({ step, name, done }) => {
  const { t } = useLingui();
  return (
    <div>
      <button>{step === 1 ? t`Next` : t`Finish`}</button>
      <h2>{name || t`Untitled`}</h2>
      {done && <p><Trans>All done</Trans></p>}
      {done === "yes" ? t`Thanks` : null}
    </div>
  );
};
