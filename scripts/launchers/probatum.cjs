#!/usr/bin/env node
const { command } = require("./launch.cjs");

// A run is short: optimising code that is only warm, and growing the heap by small steps, would cost a sixth of it.
// Later versions of V8 have other flags.
if (process.versions.v8.startsWith("11.")) {
  require("node:v8").setFlagsFromString("--interrupt-budget=2000000 --semi-space-growth-factor=16");
}
command();
