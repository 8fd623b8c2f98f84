formatVersion: 1
description: Move React components from Base Web (baseui) to Fluent UI 9
packages: ["@fluentui/react-components"]
steps:
  # The props go first, while each component is still known by its old import.
  - jscodeshift: transform.ts
    needs: [baseui]
    parser: tsx
  - imports: imports.yml
leftovers: leftovers.yml
checks: checks.yml
