import React, { useState } from "react";

export function Table() {
  const [columns] = useState(() => ["Name", "Size"]);
  return <thead>{columns.join()}</thead>;
}
