import { defineConfig } from "vitest/config";

// These tests install the package, so they need the npm registry or a warm cache.
export default defineConfig({
  test: { include: ["test/package/*.test.js"], testTimeout: 600_000, hookTimeout: 600_000 },
});
