import { Trans } from "@lingui/react/macro";

export function Presence({ name, online }) {
  const greeting = "Good morning, " + name;
  return (
    <div title={"Seen by " + name}>
      <h2>{greeting}</h2>
      <p>{name} is {online ? "online" : "away"} today</p>
      <p><Trans>This one is whole</Trans></p>
    </div>
  );
}
