import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode, encode, readRecipeText } from "../../../../codemods/source/text/encoding.ts";
import { SAVED_AS, anySaving, anyText } from "../../../support/bytes.ts";
import { makeProject } from "../../../support/project.ts";

const edited = (bytes, edit) => encode(decode(bytes), edit(decode(bytes).text));
const rename = (text) => text.replaceAll("oldCall", "newCall");

test.each(Object.keys(SAVED_AS))("steps see plain LF text from %s", (name) => {
  expect(decode(SAVED_AS[name]("// café\r\nrun();\n")).text).toBe("// café\nrun();\n");
});

test("UTF-16 is recognised without a BOM", () => {
  const little = Buffer.from("oldCall('日本');\r\n", "utf16le");
  expect(edited(little, rename)).toEqual(Buffer.from("newCall('日本');\r\n", "utf16le"));
  expect(decode(Buffer.from(little).swap16()).text).toBe("oldCall('日本');\n");
});

test.each([
  ["a PNG", "89504e470d0a1a0a0000000d"],
  ["WebAssembly", "0061736d01000000"],
  ["UTF-32", "fffe000061000000"],
])("%s is binary", (_, hex) => expect(decode(Buffer.from(hex, "hex"))).toBeUndefined());

test("any bytes that decode come back the same", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 13, 97, 0xfe, 0xff));
  const opening = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const roundTrips = (start, rest) => {
    const bytes = Buffer.from([...start, ...rest]);
    const decoded = decode(bytes);
    return !decoded || encode(decoded, decoded.text).equals(bytes);
  };
  fc.assert(fc.property(opening, fc.array(byte), roundTrips), { seed: 1, numRuns: 5000 });
});

test("bytes outside the edits never change", () => {
  const keepsTheRest = (text, save) => edited(save(text), rename).equals(save(rename(text)));
  fc.assert(fc.property(anyText, anySaving, keepsTheRest), { seed: 2, numRuns: 2000 });
});

test("whatever lines are added and dropped, the file reads back as the edited text", () => {
  const readsBack = (before, after) => {
    const { text } = decode(Buffer.from(after));
    return decode(edited(Buffer.from(before), () => text)).text === text;
  };
  fc.assert(fc.property(anyText, anyText, readsBack), { seed: 3, numRuns: 1000 });
});

test("among mixed line ends, new lines take those of the lines that they replace or follow", () => {
  const result = edited(Buffer.from("a\nb\r\nc\nd\r\ne"), () => "a\nb1\nb2\nc\nnew\nd\ne");
  expect(result.toString()).toBe("a\nb1\r\nb2\r\nc\nnew\nd\r\ne");
});

describe("a code page", () => {
  const saved = (page, text) => iconv.encode(text, page);

  test.each([
    ["windows-1251", "// привет\noldCall('мир');\n"],
    ["windows-1252", "oldCall('“€5” — œuvre');\n"],
    ["shift_jis", "// 日本語\noldCall('テスト');\n"],
    ["cp437", "// ╔══╗ Grüße\noldCall(1);\n"],
  ])("keeps its bytes: %s", (page, text) => {
    expect(edited(saved(page, text), rename)).toEqual(saved(page, rename(text)));
  });

  test.each([
    ["a character that it cannot hold", "latin1", "// café\n", "→"],
    ["a byte that means another letter there", "windows-1251", "// новый\n", "é"],
    ["a letter on which Latin pages disagree", "windows-1250", "// počet\n", "très"],
    ["an accent, where the file is UTF-8 but for one byte", "latin1", "// cafÃ© \xFF\n", "é"],
  ])("is never guessed: %s", (_, page, text, added) => {
    expect(() => edited(saved(page, text), (old) => `${old}f("${added}");`)).toThrow(/convert the file to UTF-8/);
  });

  test("takes a letter on which the Latin pages agree", () => {
    expect(edited(saved("latin1", "// crème\n"), (old) => `${old}f("été");`)).toEqual(
      saved("latin1", '// crème\nf("été");'),
    );
  });

  test("may be a rule file's, unless its code depends on which", () => {
    const read = (page, text) =>
      readRecipeText(join(makeProject({ "r.yml": saved(page, text) }, { git: false }).root, "r.yml"));
    expect(read("windows-1252", "# très\nfix: café\nmessage: “no”")).toBe("# très\nfix: café\nmessage: “no”");
    expect(read("windows-1251", "# правило\nfix: f()")).toContain("fix: f()");
    expect(() => read("windows-1251", "# правило\nfix: f('да')")).toThrow("r.yml:2: what this line says depends");
  });

  test("that a Python file declares is obeyed, even while the file is all ASCII", () => {
    const header = "#!/usr/bin/python\n# -*- coding: cp1251 -*-\n";
    expect(edited(Buffer.from(header), (old) => `${old}f("да")`)).toEqual(saved("cp1251", `${header}f("да")`));
    expect(() => edited(Buffer.from(header), (old) => `${old}f("é")`)).toThrow('cp1251, cannot hold "é"');
  });
});
