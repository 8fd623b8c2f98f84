formatVersion: 1
description: Mark the text of a React interface for translation with Lingui
ignores:
  - "*.test.*"
  - "*.spec.*"
  - "*.cy.*"
  - "*.stories.*"
  - "*.story.*"
  - "*.config.*"
  - locales
  - __tests__
  - __mocks__
  - __fixtures__
  - test
  - tests
  - e2e
  - cypress
  - "*.vue"
  - "*.svelte"
packages: ["@lingui/core", "@lingui/react"]
steps:
  - jscodeshift: transform.ts
    needs: ["</", "/>", export]
    parser: babylon
leftovers: leftovers.yml
checks: checks.yml
