export function Basket({ count, files }) {
  return (
    <ul title={`${count} ${count === 1 ? "entry" : "entries"}`}>
      <li>You have {count} {count === 1 ? "item" : "items"} left</li>
      <li>{files.length} file{files.length !== 1 ? "s" : ""}</li>
      <li>{count === 1 ? "One reply" : `${count} replies`}</li>
      <li>{count === 0 ? "No guests" : count === 1 ? "One guest" : `${count} guests`}</li>
      <li>
        {count} day{count > 1 && "s"} ago
      </li>
    </ul>
  );
}
