import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Tests call on nothing but Pecan. Playwright itself adds the flag that root needs. */
const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

/** The first of: PECAN_CHROMIUM, a Chromium on PATH, Playwright's own, and the packaged one. */
export function findBrowser(): LaunchOptions {
  const named = process.env.PECAN_CHROMIUM;
  if (named) {
    const executablePath = [path.resolve(named), ...onPath(named)].find(isProgram);
    if (executablePath) return { executablePath, args };
    throw new Error(`PECAN_CHROMIUM names ${named}, which is no program. Correct it or unset it.`);
  }
  const executablePath = [...NAMES.flatMap(onPath), chromium.executablePath()].find(isProgram);
  return executablePath ? { executablePath, args } : packagedBrowser();
}

function onPath(name: string): string[] {
  return (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.resolve(folder, name));
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * The package's own start-up is not used. It unpacks to one place in /tmp that only the first user
 * can run, and its flags turn off web security and allow only one browser context.
 */
function packagedBrowser(): LaunchOptions {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(
      'No browser was found. Run "npx playwright install chromium", or name one in PECAN_CHROMIUM.',
    );
  }
  const entry = createRequire(import.meta.url).resolve("@sparticuz/chromium");
  const archives = path.resolve(entry, "../../../bin");
  const folder = path.join(archives, "unpacked");
  if (!fs.existsSync(folder)) unpack(archives, folder);
  return {
    executablePath: path.join(folder, "chromium"),
    args,
    // A machine with no browser may well lack a browser's libraries and fonts too.
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

/** The folder appears whole or not at all. */
function unpack(archives: string, folder: string): void {
  const read = (name: string) => brotliDecompressSync(fs.readFileSync(path.join(archives, name)));
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    fs.writeFileSync(path.join(draft, "chromium"), read("chromium.br"), { mode: 0o755 });
    for (const name of ["al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"]) {
      execFileSync("tar", ["-x", "--no-same-owner", "-f", "-"], { cwd: draft, input: read(name) });
    }
    fs.writeFileSync(
      path.join(draft, "fonts.conf"),
      `<fontconfig>
        <dir prefix="relative">fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
      </fontconfig>`,
    );
    fs.chmodSync(draft, 0o755);
    fs.renameSync(draft, folder);
  } catch (error) {
    // Another process may have finished first.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
