export const Step = ({ step, name, done }) => (
  <div>
    <button>{step === 1 ? "Next" : "Finish"}</button>
    <h2>{name || "Untitled"}</h2>
    {done && <p>All done</p>}
    {done === "yes" ? "Thanks" : null}
  </div>
);
