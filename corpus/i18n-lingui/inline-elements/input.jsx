const Icon = () => <svg />;

export const Terms = ({ day }) => (
  <div>
    <p>
      By going on you accept the{" "}
      <a href="/terms" title="Read the terms">
        terms of use
      </a>
      , which change on <strong>{day}</strong>.
      Tom &amp; Jerry&nbsp;agree.
    </p>
    <button>
      <Icon /> Add a line
    </button>
    <label>
      Your name
      <input name="name" />
    </label>
    <p>
      <b>Note</b>
    </p>
    <>Run <code>npm test</code> first</>
  </div>
);
