import { useLingui } from "@lingui/react/macro";

const Shout = ({ children }: { children: string }) => <b>{children.toUpperCase()}</b>;

export const Warning = () => {
  const { t } = useLingui();
  return <Shout>{t`Mind the gap`}</Shout>;
};
