import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";

let root: string;
const at = (name) => path.join(root, name);
const bundles = () => fs.readdirSync(at("dist")).filter((name) => name.startsWith("cli-"));
const runs = (tool) => fs.readFileSync(at(`${tool}.runs`), "utf8").length;

function write(name, text) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), text);
}

/** Stands in for a slow tool: prints, makes its folder and counts its runs. */
function writeTool(folder, name, output) {
  write(
    `${folder}/package.json`,
    JSON.stringify({ name, version: "1.0.0", bin: { [name]: "bin.js" } }),
  );
  write(
    `${folder}/bin.js`,
    `const fs = require("fs");
    console.log("${name} ran");
    fs.appendFileSync("${name}.runs", "x");
    if (fs.existsSync("${name}.fails")) process.exit(3);
    setTimeout(() => fs.mkdirSync("${output}", { recursive: true }), 200);`,
  );
}

function start(args = [], nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, at("cli/pecan.mjs"), ...args]);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (text) => {
      output[name] += text;
    });
  }
  return { child, done: once(child, "close").then(([status]) => ({ status, ...output })) };
}
const pecan = (...args) => start(args).done;

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "pecan launch ")));
  for (const name of ["cli/pecan.mjs", "cli/build", "tsconfig.json"]) {
    fs.cpSync(name, at(name), { recursive: true });
  }
  write("package.json", '{ "type": "module" }');
  write("prisma/schema/staff.prisma", "// one");
  write("engine/word.ts", 'export const word: string = "first";');
  write(
    "cli/main.ts",
    `export async function main(argv: string[]): Promise<number> {
      if (argv.includes("web")) await (await import("./build/web.mjs")).ensureWebBuilt();
      if (argv.includes("wait")) {
        console.log("waiting");
        for await (const _ of process.stdin);
      }
      console.log((await import("@/engine/word")).word);
      return argv.includes("misuse") ? 2 : 0;
    }`,
  );
  writeTool("node_modules/prisma", "prisma", "server/platform/database/generated");
  writeTool("node_modules/next", "next", ".next");
  fs.symlinkSync(path.resolve("node_modules/esbuild"), at("node_modules/esbuild"), "junction");
});
afterEach(() => fs.rmSync(root, { recursive: true }));

test("commands that start at once share one build, which stays off standard output", async () => {
  for (const outcome of await Promise.all([pecan("web"), pecan("web"), pecan("web")])) {
    expect(outcome).toMatchObject({ status: 0, stdout: "first\n" });
  }
  expect([runs("prisma"), runs("next")]).toEqual([1, 1]);
  expect(await pecan("web", "misuse")).toEqual({ status: 2, stdout: "first\n", stderr: "" });
});

test("only what a change touches is built again", async () => {
  await pecan("web");
  write("engine/word.test.ts", "");
  await pecan("web");
  expect([runs("prisma"), runs("next")]).toEqual([1, 1]);
  write("app/page.tsx", "");
  write("prisma/schema/staff.prisma", "// two");
  await pecan("web");
  fs.rmSync(at("server/platform/database/generated"), { recursive: true });
  await pecan();
  expect([runs("prisma"), runs("next")]).toEqual([3, 2]);
});

test("a running Pecan keeps its bundle and its web app until it ends", async () => {
  const running = start(["web", "wait"]);
  await once(running.child.stdout, "data");
  write("engine/word.ts", 'export const word = "second";');
  expect((await pecan()).stdout).toBe("second\n");
  expect(await pecan("web")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The web app .* Stop that/),
  });
  expect(runs("next")).toBe(1);
  running.child.stdin.end();
  expect((await running.done).stdout).toBe("waiting\nfirst\n");

  write("engine/word.ts", 'export const word = "third";');
  expect((await pecan("web")).stdout).toBe("third\n");
  expect(bundles()).toHaveLength(1);
});

test("a failed or killed build is refused plainly, and the next start redoes it", async () => {
  write("prisma.fails", "");
  const failed = await pecan();
  expect(failed.status).toBe(1);
  expect(failed.stderr).toMatch(/"prisma generate" failed .* try again\.\n$/);
  fs.rmSync(at("prisma.fails"));

  const killed = start();
  await once(killed.child.stderr, "data");
  killed.child.kill("SIGKILL");
  await killed.done;

  write("engine/word.ts", "export const word = ;");
  expect((await pecan()).stderr).toMatch(/engine\/word\.ts:1.*does not compile.*again\.\n$/s);
  write("engine/word.ts", 'export const word = "mended";');
  expect((await pecan()).stdout).toBe("mended\n");
});

test("packages are installed when they differ from the lock file, and not otherwise", async () => {
  fs.rmSync(at("node_modules"), { recursive: true });
  writeTool("tools/prisma", "prisma", "server/platform/database/generated");
  const esbuild = JSON.stringify(path.resolve("node_modules/esbuild"));
  write("tools/esbuild/package.json", '{ "name": "esbuild", "version": "1.0.0" }');
  write("tools/esbuild/index.js", `exports.build = require(${esbuild}).build;`);
  const dependencies = { prisma: "file:tools/prisma", esbuild: "file:tools/esbuild" };
  write("package.json", JSON.stringify({ type: "module", dependencies }));
  const lock = () =>
    execFileSync("npm install --package-lock-only --offline --no-audit", {
      cwd: root,
      shell: true,
    });

  lock();
  expect(await pecan()).toMatchObject({
    stdout: "first\n",
    stderr: expect.stringMatching(/Installing packages/),
  });
  write("package-lock.json", fs.readFileSync(at("package-lock.json")));
  expect((await pecan()).stderr).toBe("");
  const locked = fs.readFileSync(at("package-lock.json"), "utf8");
  write("tools/esbuild/package.json", '{ "name": "esbuild", "version": "2.0.0" }');
  write("package-lock.json", locked.replace('"1.0.0"', '"2.0.0"'));
  expect((await pecan()).stderr).toContain("Installing packages");
});

test("an old Node.js is told what it needs", async () => {
  const pretend =
    'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.18.3"})';
  const { status, stderr } = await start([], ["--import", pretend]).done;
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Pecan needs Node.js 20.19 or newer, and this is 20.18.3\./);
});
