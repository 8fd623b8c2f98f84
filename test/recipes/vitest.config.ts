// `npm run test:recipes`: the proofs that install large packages and run what a recipe writes.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/recipes/*/*.proof.ts"],
    globalSetup: "test/support/build.ts",
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
