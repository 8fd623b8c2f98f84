import { ts, type Project } from "ts-morph";

/** Comments are allowed, as in a tsconfig. */
export function readJson<Content>(project: Project, path: string): Content | undefined {
  const disk = project.getFileSystem();
  if (!disk.fileExistsSync(path)) return undefined;
  return ts.parseConfigFileTextToJson(path, disk.readFileSync(path)).config as Content | undefined;
}

/** With each list on one line. */
export function jsonText(content: object): string {
  const text = JSON.stringify(content, undefined, 2);
  return `${text.replace(/\[\n[^]*?\n *\]/g, (list) => list.replace(/(,?)\n */g, (_, comma: string) => comma && ", "))}\n`;
}
