formatVersion: 1
description: Turn React class components into function components with hooks
ignores: ["*.d.ts"]
steps:
  - ts-morph: project/outside-uses.ts
    needs: [Component]
  - jscodeshift: transform.ts
    needs: [Component]
    parser: babylon
leftovers: leftovers.yml
checks: checks.yml
