import { useMemo } from "react";

const Field = (props: { label: string; variant: string; helperText?: string }) => <input aria-label={props.label} />;

export function Search({ name, busy }: { name: string; busy: boolean }) {
  const logo = useMemo(() => <img src="/logo.png" alt="logo" />, []);
  return (
    <form id="search form" data-testid="Search form" title={`Search in ${name}`}>
      {logo}
      <input placeholder='Type "all" or `any`' aria-label={busy ? "Please wait" : "Search"} />
      <Field label="First name" variant="Outlined" helperText="fields.name.help" />
      <input type="submit" value="Go now" />
    </form>
  );
}
