import { Trans, useLingui } from "@lingui/react/macro";

const Icon = () => <svg />;

export const Terms = ({ day }) => {
  const { t } = useLingui();
  return (
    <div>
      <p>
        <Trans>
          By going on you accept the{" "}
          <a href="/terms" title={t`Read the terms`}>
            terms of use
          </a>
          , which change on <strong>{day}</strong>.
          Tom &amp; Jerry&nbsp;agree.
        </Trans>
      </p>
      <button>
        <Icon /> <Trans>Add a line</Trans>
      </button>
      <label>
        <Trans>Your name</Trans>
        <input name="name" />
      </label>
      <p>
        <b><Trans>Note</Trans></b>
      </p>
      <><Trans>Run <code>npm test</code> first</Trans></>
    </div>
  );
};
