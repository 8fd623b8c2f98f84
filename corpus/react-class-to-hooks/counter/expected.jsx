import React, { useState } from "react";

/** Counts clicks. */
export default function Counter({ step = 1, label }) {
  const [count, setCount] = useState(0);

  // One step up.
  const increment = () => {
    setCount((previous) => previous + step);
  };

  return (
    <button onClick={increment}>
      {label}: {count}
    </button>
  );
}
