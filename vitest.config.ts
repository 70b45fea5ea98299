import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Nothing is timed: these only end a hang, with room for a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
