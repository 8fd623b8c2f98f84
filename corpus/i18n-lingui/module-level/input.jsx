const TITLE = "Your orders";
const COLUMNS = [{ key: "created_at", label: "Date of order" }];
const empty = <img alt="An empty box" />;

export const Orders = () => (
  <section>
    <h1>{TITLE}</h1>
    {COLUMNS.map(({ key, label }) => <b key={key}>{label}</b>)}
    {empty}
  </section>
);
