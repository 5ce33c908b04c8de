// V8 keeps the code of the functions that have run, so the build runs a command once and saves that code.
const launcher = require("../dist/launch.cjs");

process.on("exit", () => {
  launcher.saveCode();
  // Whether the studies build is for the tests to say.
  process.exitCode = 0;
});
launcher.command();
