// Bundles the command and the library into dist/. One bundle starts in half the time of loose modules.
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const { dependencies } = createRequire(import.meta.url)("../package.json");

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { probatum: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: Object.keys(dependencies),
  // Bundled CommonJS libraries still call require() for Node's own modules.
  banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(import.meta.url);' },
  logLevel: "warning",
});
