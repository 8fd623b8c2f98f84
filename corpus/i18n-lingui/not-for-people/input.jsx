export function Status({ status, size, onKey }) {
  console.log("Rendering the status", { message: "For the log" });
  if (status === "Not found") throw new Error("The status is missing");
  return (
    <div key="Main row" className={status === "Open" ? "row is-open" : "row"} onKeyDown={(e) => e.key === "Enter" && onKey()}>
      <code>npm run build</code>
      <span className="material-icons">home</span>
      <span translate="no">Acme Cloud</span>
      <a href="https://example.com">example.com</a>
      <span>{size} px</span> · <span>42%</span>
      <style>{`.row { color: red }`}</style>
    </div>
  );
}
