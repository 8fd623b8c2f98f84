formatVersion: 1
description: Move tests from Jest to Vitest
ignores: [dist, /build, coverage, "*.min.js", .yarn, ".pnp.*"]
steps:
  - ts-morph: project/main.ts
    needs: [jest, expect, describe, "it(", test]
  - jscodeshift: transform/main.ts
    parser: tsx
    needs: [jest, expect, describe, "it(", test, beforeAll, afterAll]
  - rules: rules.yml
leftovers: leftovers.yml
packages: [vitest]
