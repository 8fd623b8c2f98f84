formatVersion: 1
description: Mark the text of a React interface for translation with Lingui
ignores:
  - "*.test.*"
  - "*.spec.*"
  - "*.cy.*"
  - "*.stories.*"
  - "*.story.*"
  - __tests__
  - __mocks__
  - __fixtures__
  - test
  - tests
  - e2e
  - cypress
  - "*.vue"
  - "*.svelte"
steps:
  - jscodeshift: transform.ts
    needs: ["</", "/>"]
    parser: babylon
leftovers: leftovers.yml
checks: checks.yml
