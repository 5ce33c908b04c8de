import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { PACKAGE_ROOT } from "../../src/installation";
import { STUDIES } from "./studies";

export const PROGRAM = join(PACKAGE_ROOT, "dist", "probatum.cjs");

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function folderWith(files = {}) {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), "probatum-test-"))));
  return write(folders.at(-1), files);
}

export function folderWithExamples(...ids) {
  const folder = folderWith();
  for (const name of ["lab.yaml", ...ids])
    cpSync(join(STUDIES, name), join(folder, "studies", name), { recursive: true });
  return folder;
}

export function execute(cwd, command, args, env = {}) {
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const options = {
    cwd,
    shell,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, GITHUB_ACTIONS: "", ...env },
  };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout, stderr };
}

/** Arguments that have spaces go in a list. */
export const probatum = (cwd, args, env) =>
  execute(cwd, process.execPath, [PROGRAM, ...(Array.isArray(args) ? args : args.split(" "))], env);

export function git(cwd, ...args) {
  const { status, stdout, stderr } = execute(cwd, "git", [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    ...args,
  ]);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export function commitAll(cwd) {
  git(cwd, "init");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--message", "Change");
  return cwd;
}
