import { useLingui } from "@lingui/react/macro";

export default function Colours({ count }) {
  const { t } = useLingui();
  return (
    <select>
      <option value="">{t`Pick one of ${count}`}</option>
      <option value="Dark red">{t`Dark red`}</option>
    </select>
  );
}
