import React, { useState } from "react";

const format = (value) => `#${value}`;

export function Stepper({ value }) {
  const [currentValue, setValueState] = useState(value);

  const setValue = (value) => {
    if (value !== currentValue) setValueState(value);
  };

  const doFormat = () => {
    const value = currentValue;
    return format(value);
  };

  return <button onClick={() => setValue(currentValue + 1)}>{doFormat()}</button>;
}
