import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { InputError } from "../../codemods/errors.ts";
import { shellWord } from "../../codemods/project/run-command.ts";
import { readText } from "../../codemods/source/text/encoding.ts";

/** Editors that take `+LINE` before the file. */
const JUMPS_TO_LINE = /(^|\/)(n?vim?|nano|emacs|emacsclient|micro|kak)(\s|$)/;

/** Opens a copy of the text in the user's editor, and returns what they leave there. */
export function editText(path: string, text: string, line: number): string {
  const editor = process.env["EDITOR"] || process.env["VISUAL"] || (process.platform === "win32" ? "notepad" : "vi");
  const folder = mkdtempSync(join(tmpdir(), "likewise-edit-"));
  const file = join(folder, basename(path));
  try {
    writeFileSync(file, text);
    const jump = JUMPS_TO_LINE.test(editor) ? `+${line} ` : "";
    const { status } = spawnSync(`${editor} ${jump}${shellWord(file)}`, { shell: true, stdio: "inherit" });
    if (status !== 0)
      throw new InputError(`\`${editor}\` failed, so the edit is dropped. EDITOR names the editor to use.`);
    return readText(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
