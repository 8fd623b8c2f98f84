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

test("members that become one file's variables stay members elsewhere", async () => {
  const members = ["this.width", "this.props.tone", "this.state.depth", "box.height", "view.shade", "this.width"];
  const body = (uses) =>
    `function draw({ width, tone, depth, height, shade }) {\n${uses.map((use, i) => `step${i}(${use});`).join("\n")}\n}`;
  await check({
    from: [
      [body(members), body(members.map((member) => member.split(".").at(-1)))],
      ["oldPaint(a);", "newPaint(a);"],
      ["oldPaint(b);", "newPaint(b);"],
    ],
    migrates: [["oldPaint(c);", "newPaint(c);"]],
    leaves: ["function fit(width) {\n  return page.width - width;\n}"],
  });
});

test("syntax that one example tidies along the way is left elsewhere", async () => {
  await check({
    from: [
      [
        "oldPaint(a);\nf(p ? p : 1);\ng(q ? q : r);\nh(s.t ? s.t : u());",
        "newPaint(a);\nf(p || 1);\ng(q || r);\nh(s.t || u());",
      ],
      ["oldPaint(b);", "newPaint(b);"],
      ["oldPaint(c);", "newPaint(c);"],
    ],
    migrates: [["oldPaint(d);", "newPaint(d);"]],
    leaves: ["show(v ? v : w);"],
  });
});

test("a new parameter goes only to callbacks of the calls that hand it over", async () => {
  const pair = (...heads) =>
    ["", "probe"].map((added) =>
      heads
        .map(
          ([head, own, end = ");"], i) =>
            `${head}function (${[added, own].filter(Boolean).join(", ")}) {\n  step${i}();\n}${end}`,
        )
        .join("\n"),
    );
  await check({
    from: [
      pair(['trial("a", '], ['trial("b", '], ["const near = ", "x, y", ";"]),
      pair(['trial("c", '], ["const far = ", "z", ";"], ["setUp("]),
      pair(['trial("d", '], ['trial("e", ']),
    ],
    migrates: [pair(['trial("f", '])],
    leaves: ["list.map(function (item) {\n  return item;\n});", "const stop = function () {\n  halt();\n};"],
  });
});

test("two methods that get one ending do not give it to every member", async () => {
  await check({
    from: [
      ["change.setRow(a);", "change.setRows(a);"],
      ["edit.setCell(b);", "edit.setCells(b);"],
      ["next.setRow(c);", "next.setRows(c);"],
    ],
    migrates: [["other.setCell(d.e);", "other.setCells(d.e);"]],
    ignores: ["change.focus(event.target);"],
  });
});

test("a field that is renamed where it is written and read is reported where it is read otherwise", async () => {
  const pair = (code) => [code, code.replaceAll("flavour", "taste")];
  await check({
    from: [
      pair('const a = { flavour: "x" };'),
      pair("put({ flavour: b.flavour, c });"),
      pair('const d = [{ flavour: "y" }];'),
    ],
    reports: ['if (cake.flavour === "x") go();'],
  });
});
