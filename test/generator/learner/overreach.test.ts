// Code that a rule's pattern fits, and that the examples' edit was not meant for, or not in that form.
import { test } from "vitest";
import { check } from "./taught.ts";

test("a prefix ends where a word does", async () => {
  const pair = (...names) => ["do", "run"].map((verb) => names.map((name) => `job.${verb}${name}();`).join("\n"));
  await check({
    from: [pair("Wash", "Dry"), pair("Fold", "Iron"), pair("Sort", "Pack")],
    migrates: [pair("Mend")],
    ignores: ["job.done();", "job.download();"],
  });
});

test("a suffix starts where a word does", async () => {
  const pair = (...names) => ["ID", "Key"].map((end) => names.map((name) => `show(row.${name}${end});`).join("\n"));
  await check({
    from: [pair("user", "team"), pair("shop", "cart"), pair("page", "post")],
    migrates: [pair("item")],
    leaves: ["show(row.VALID);", "show(row.ownUUID);"],
  });
});

test("a word within a name is not the start of a longer one", async () => {
  const pair = (...names) =>
    ["Tab", "Pane"].map((word) => names.map((name) => `ui.${name.replace("*", word)}();`).join("\n"));
  await check({
    from: [pair("open*", "close*Now"), pair("pin*Left", "next*"), pair("move*Up", "drop*")],
    migrates: [pair("hide*Bar"), pair("list*s")],
    leaves: ["ui.drawTable();"],
  });
});

test("a test that becomes a comparison is not compared again", async () => {
  const pair = (operand) => [`if (isBare(${operand})) go();`, `if (hasItems(${operand}) === false) go();`];
  await check({
    from: [pair("a"), pair("b.c")],
    migrates: [
      ["if (isBare(d) === false) go();", "if (hasItems(d)) go();"],
      ["if (!isBare(d)) go();", "if (hasItems(d)) go();"],
      ["if (isBare(d) === true) go();", "if (hasItems(d) === false) go();"],
    ],
  });
});

test("what may be neither true nor false is still compared", async () => {
  const pair = (operand) => [`if (isMuted(${operand})) go();`, `if (${operand}.sound === false) go();`];
  await check({
    from: [pair("a"), pair("b")],
    migrates: [["if (isMuted(d) === false) go();", "if (d.sound !== false) go();"]],
  });
});

test("a run of like tests becomes one list, or is reported", async () => {
  const pair = (name, ...values) => [
    `if (${values.map((value) => `${name} === ${value}`).join(" || ")}) go();`,
    `if ([${values.join(", ")}].includes(${name})) go();`,
  ];
  await check({
    from: [pair("a", '"x"', '"y"'), pair("b.c", "LOW", "HIGH"), pair("d", "1", "2")],
    migrates: [
      pair("e", 1, 2, 3),
      pair("e", 1, 2, 3, 4, 5, 6),
      ["if (e === 1 || e === 2 || f === 3) go();", "if ([1, 2].includes(e) || f === 3) go();"],
    ],
    reports: [pair("e", 1, 2, 3, 4, 5, 6, 7)[0]],
  });
});
