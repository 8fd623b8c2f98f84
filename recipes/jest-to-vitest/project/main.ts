// What one file cannot tell: how the code under test is loaded, and how Jest is set up.
import type { TsMorphTransform } from "likewise-codemod";
import { posix } from "node:path";
import { convertConfiguration, usesJest } from "./config/convert.ts";
import { linkReader } from "./links.ts";
import { jestCallsIn, prepareLoading } from "./loading.ts";

const TEST_PATH = /\/__tests__\/|[./](?:test|spec)\.[jt]sx?$/;
const OTHER_RUNNER = /["'](?:vitest|bun:test|node:test|@playwright\/test|chai)["']/;

const step: TsMorphTransform = (api) => {
  const { files, root } = api;
  const folders = new Set(files.map((file): string => file.getDirectoryPath()));
  for (const folder of folders) if (folder.length > root.length) folders.add(posix.dirname(folder));
  const homes = [...folders].filter((folder) => usesJest(api, folder));

  const linksOf = linkReader(api.project);
  for (const file of files) {
    const [path, text] = [file.getFilePath(), file.getFullText()];
    if (OTHER_RUNNER.test(text) || !/(?<![.\w$])(?:it|test)\s*[.(]/.test(text)) continue;
    const isRunByJest = TEST_PATH.test(path) && homes.some((home) => path.startsWith(`${home}/`));
    if (isRunByJest || jestCallsIn(file).length > 0) prepareLoading(api, file, linksOf);
  }
  for (const home of homes) convertConfiguration(api, home);
};
export default step;
