import { defineConfig } from "vitest/config";

export default defineConfig({
  // Generous, because some tests start a browser or install the package on a busy machine.
  test: { include: ["test/**/*.test.js"], testTimeout: 180_000, hookTimeout: 300_000 },
});
