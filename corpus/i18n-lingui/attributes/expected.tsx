import { useMemo } from "react";
import { useLingui } from "@lingui/react/macro";

const Field = (props: { label: string; variant: string; helperText?: string }) => <input aria-label={props.label} />;

export function Search({ name, busy }: { name: string; busy: boolean }) {
  const { t } = useLingui();
  const logo = useMemo(() => <img src="/logo.png" alt={t`logo`} />, [t]);
  return (
    <form id="search form" data-testid="Search form" title={t`Search in ${name}`}>
      {logo}
      <input placeholder={t`Type "all" or \`any\``} aria-label={busy ? t`Please wait` : t`Search`} />
      <Field label={t`First name`} variant="Outlined" helperText="fields.name.help" />
      <input type="submit" value={t`Go now`} />
    </form>
  );
}
