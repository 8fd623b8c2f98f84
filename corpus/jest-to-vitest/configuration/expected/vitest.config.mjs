import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL(".", import.meta.url));

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  test: {
    environment: "jsdom",
    include: ["**/__tests__/**/*.ts?(x)", "**/*.spec.ts?(x)"],
    setupFiles: ["@testing-library/jest-dom/vitest"],
    alias: [
      { find: /^@\/(.*)$/, replacement: root + "src/$1" },
      { find: /^.*?(?:\.css$).*$/, replacement: "identity-obj-proxy" },
    ],
    coverage: { include: ["src/**/*.ts"], exclude: ["src/generated/**"] },
    mockReset: true,
    sequence: { hooks: "list" },
    globals: true,
  },
};
