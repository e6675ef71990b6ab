import { defineConfig } from "vitest/config";

// These tests drive the built package in Chromium.
export default defineConfig({
  test: {
    include: ["test/browser/*.test.js"],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
