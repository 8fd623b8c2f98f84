const BINARY = [
  "|| ??",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< > <= >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];

/** How tightly a binary operator binds, from 0 for the loosest. */
export function rankOfOperator(operator: string): number {
  return BINARY.findIndex((group) => group.split(" ").includes(operator));
}
