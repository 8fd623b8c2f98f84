import { move, remove, rename } from "../../../../codemods/engines/moves/commands.ts";
import { listFiles } from "../../../../codemods/project/list-files.ts";
import { makeProject } from "../../../support/project.ts";

export const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`;

export const textsOf = (project) =>
  Object.fromEntries(listFiles(project.root).map((path) => [path, project.read(path)]));

/** Runs commands such as `move a.ts b.ts`. `changed` holds each file that is new or differs, and null for one that is gone. */
export async function afterRunning(files, ...commands) {
  const project = makeProject(files, { git: false });
  const reports = [];
  for (const command of commands) {
    const [verb, from, to] = command.split(" ");
    reports.push(await { move, rename, remove }[verb]({ cwd: project.root, from, target: from, to }));
  }
  const after = textsOf(project);
  const paths = [...new Set([...Object.keys(files), ...Object.keys(after)])];
  return {
    project,
    changed: Object.fromEntries(
      paths.filter((path) => files[path] !== after[path]).map((path) => [path, after[path] ?? null]),
    ),
    residual: reports.flatMap((report) =>
      report.files.flatMap(({ path, sites = [] }) => sites.map(({ line }) => `${path}:${String(line)}`)),
    ),
    warnings: reports.flatMap((report) => report.warnings),
  };
}
