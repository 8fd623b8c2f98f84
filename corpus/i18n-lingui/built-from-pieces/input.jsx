export function Presence({ name, online }) {
  const greeting = "Good morning, " + name;
  return (
    <div title={"Seen by " + name}>
      <h2>{greeting}</h2>
      <p>{name} is {online ? "online" : "away"} today</p>
      <p>This one is whole</p>
    </div>
  );
}
