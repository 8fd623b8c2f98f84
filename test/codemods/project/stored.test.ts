import { join } from "node:path";
import { expect, test } from "vitest";
import * as z from "zod";
import { readStored, writeStored } from "../../../codemods/project/stored.ts";
import { makeProject } from "../../support/project.ts";

const schema = z.strictObject({ formatVersion: z.literal(1), size: z.number() });

test.each(["deep/a.json", "deep/a.yaml"])("%s is read back as it was written", (name) => {
  const file = join(makeProject({}, { git: false }).root, name);
  expect(readStored(file, schema)).toBeUndefined();
  writeStored(file, { formatVersion: 1, size: 3 });
  expect(readStored(file, schema)).toEqual({ formatVersion: 1, size: 3 });
});

test.each([
  ['{\n"formatVersion": 1,\n"size": "3"\n}', "a.json:3: size has the wrong form"],
  ['{ "formatVersion": 2 }', "a.json:1: formatVersion 2 comes from a later likewise"],
])("a file that does not fit is refused with its line", (text, message) => {
  const { root } = makeProject({ "a.json": text }, { git: false });
  expect(() => readStored(join(root, "a.json"), schema, "a.json")).toThrow(message);
});
