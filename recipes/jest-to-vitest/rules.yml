# What Vitest spells differently. The transform has already turned every other `jest` into `vi`.
id: timeout
language: TypeScript
message: Vitest has one timeout for tests and another for hooks
rule: { pattern: jest.setTimeout($TIME) }
fix: "vi.setConfig({ testTimeout: $TIME, hookTimeout: $TIME })"
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: fake-timers
language: TypeScript
message: These are Vitest's defaults
rule:
  any:
    - pattern: jest.useFakeTimers()
    - pattern: jest.useFakeTimers("modern")
    - pattern: "jest.useFakeTimers({ legacyFakeTimers: false })"
    - pattern: 'jest.useFakeTimers({ doNotFake: ["nextTick"] })'
fix: vi.useFakeTimers()
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: fake-timers-with-options
language: TypeScript
message: The options that both have, under Vitest's names
rule: { pattern: jest.useFakeTimers($OPTIONS) }
constraints:
  OPTIONS:
    kind: object
    not:
      has:
        any: [{ kind: pair }, { kind: shorthand_property_identifier }, { kind: spread_element }]
        not: { regex: '^(now\b|timerLimit:|advanceTimers: (true|false)$)' }
transform:
  ADVANCING: { replace: { source: $OPTIONS, replace: "advanceTimers:", by: "shouldAdvanceTime:" } }
  RENAMED: { replace: { source: $ADVANCING, replace: "timerLimit:", by: "loopLimit:" } }
fix: vi.useFakeTimers($RENAMED)
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: run-timers-to-time
language: TypeScript
message: The old name of advanceTimersByTime
rule: { pattern: jest.runTimersToTime($TIME) }
fix: vi.advanceTimersByTime($TIME)
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: now
language: TypeScript
message: Date follows the fake clock
rule: { pattern: jest.now() }
fix: Date.now()
metadata:
  bindings: { jest: global }
---
id: dont-mock
language: TypeScript
message: The unmock that is not hoisted
rule: { pattern: jest.dontMock($PATH) }
fix: vi.doUnmock($PATH)
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: mock-module
language: TypeScript
message: Jest's mock for ES modules is not hoisted either
rule: { pattern: "jest.unstable_mockModule($PATH, $FACTORY)" }
fix: vi.doMock($PATH, $FACTORY)
metadata:
  bindings: { jest: global }
  imports: { vi: { module: vitest } }
---
id: dom-matchers
language: TypeScript
message: jest-dom has an entry that extends Vitest's expect
rule:
  any:
    - pattern: import "@testing-library/jest-dom"
    - pattern: import "@testing-library/jest-dom/extend-expect"
    - pattern: import "@testing-library/jest-dom/jest-globals"
fix: import "@testing-library/jest-dom/vitest"
