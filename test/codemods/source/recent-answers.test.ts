import { expect, test } from "vitest";
import { parse } from "../../../codemods/source/languages.ts";
import { recentAnswers } from "../../../codemods/source/recent-answers.ts";
import { sharingParses } from "../../../codemods/source/shared-parses.ts";

test("works an answer out again only once newer questions have taken its room", () => {
  const answers = recentAnswers<undefined>(4);
  const workedOut: string[] = [];
  for (const question of ["aa", "bb", "aa", "cc", "aa", "bb"]) answers(question, () => void workedOut.push(question));
  expect(workedOut).toEqual(["aa", "bb", "cc", "bb"]);
});

test.each(["a.ts", "a.py"])("shares the parse of %s only for the same text, and while it is asked to", async (path) => {
  const source = { path, text: "run(1)\n" };
  const shared = await sharingParses(async () => {
    const program = parse(source, "/project");
    expect(parse({ ...source }, "/project")).toBe(program);
    expect(parse({ path, text: "run(2)\n" }, "/project")).not.toBe(program);
    expect(parse(source, "/elsewhere")).not.toBe(program);
    return program;
  });
  expect(parse(source, "/project")).not.toBe(shared);
});
