// A real Chromium, on a machine that may have none: the fallback comes from npm, with the libraries that it needs.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
const ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/** `CHROME_PATH` names a browser that is not on the path. */
export async function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [process.env.CHROME_PATH, ...onPath, ON_MACOS].find((path) => path && existsSync(path));
  const how = installed ? { executablePath: installed } : await unpackChromium();
  return chromium.launch({ ...how, args: [...QUIET, "--disable-gpu"] });
}

/** The package unpacks its copies of NSS and the like only on AWS Lambda, so that is done here. */
async function unpackChromium() {
  const { default: packaged } = await import("@sparticuz/chromium");
  const build = dirname(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")));
  const { inflate } = await import(pathToFileURL(join(build, "esm/lambdafs.js")).href);
  const libraries = join(await inflate(join(build, "../bin/al2023.tar.br")), "lib");
  const fonts = existsSync("/etc/fonts/fonts.conf") ? {} : { FONTCONFIG_PATH: join(tmpdir(), "fonts") };
  return {
    executablePath: await packaged.executablePath(),
    env: { ...process.env, ...fonts, LD_LIBRARY_PATH: libraries },
  };
}
