import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    env: { TZ: "UTC" },
    // Some tests start the command, tsc or a browser, which is slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself.
    server: { deps: { external: [/\/dist\//] } },
  },
});
