import { expect, test } from "vitest";
import { ownersIn } from "../../../codemods/rollout/owners.ts";
import { lines, makeProject } from "../../support/project.ts";

const CODEOWNERS = lines(
  "# The last line that matches decides.",
  "*                 @all",
  "*.vue             @web @design # and a comment",
  "/src/             @core",
  "/src/generated",
  "docs/*            @writers",
  "tests/            @qa",
  "**/billing/*.ts   @money",
  "/app/[id]/(shop)/ @shop",
  "/my\\ files/      @spaces",
  "[Mobile][2]       @mobile",
  "/ios/",
);

test.each([
  ["a.js", "@all"],
  ["lib/a.vue", "@web @design"],
  ["src/deep/a.vue", "@core"],
  ["lib/src/a.js", "@all"],
  ["src/generated/a.js", "(no owner)"],
  ["src/generated2.js", "@core"],
  ["docs/a.js", "@writers"],
  ["docs/deep/a.js", "@all"],
  ["src/tests/a.js", "@qa"],
  ["billing/a.ts", "@money"],
  ["app/[id]/(shop)/page.js", "@shop"],
  ["my files/a.js", "@spaces"],
  ["ios/a.js", "@mobile"],
])("%s belongs to %s", (path, owners) => {
  const { root } = makeProject({ ".github/CODEOWNERS": CODEOWNERS, CODEOWNERS: "* @second" }, { git: false });
  expect(ownersIn(root)(path)).toBe(owners);
});
