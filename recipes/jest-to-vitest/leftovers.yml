id: jest-object
language: TypeScript
rule: { pattern: jest }
message: Vitest has no direct equivalent of this use of jest
note: |
  Import `vi` from "vitest". Some translations:
  isolateModules: vi.resetModules(), then `await import()`. setMock: vi.doMock with a factory.
  replaceProperty: vi.spyOn(object, key, "get").mockReturnValue(value), or vi.stubEnv. retryTimes: the `retry` option.
  Legacy fake timers: vi.useFakeTimers(), with vi.spyOn(globalThis, "setTimeout") if the test counts its calls.
  doNotFake: list the others in `toFake`. runAllTicks: needs "nextTick" in `toFake`.
  `typeof jest` outside tests: process.env.VITEST.
metadata:
  blocking: true
  bindings: { jest: [global, { module: "@jest/globals" }] }
---
id: jest-only-package
language: TypeScript
rule:
  kind: string
  regex: '^.(@jest/globals|ts-jest/utils|jest-(when|mock-extended|fetch-mock|canvas-mock|localstorage-mock)).$'
  inside:
    any:
      - kind: import_statement
      - kind: export_statement
      - { kind: arguments, inside: { pattern: require($_) } }
message: this package works only under Jest
note: Most have a twin, such as vitest-when, vitest-mock-extended and vitest-fetch-mock. ts-jest's `mocked` is vi.mocked.
metadata: { blocking: true }
---
id: matcher-types
language: TypeScript
rule:
  kind: internal_module
  has: { field: name, regex: ^jest$ }
message: these types extend Jest's matchers
note: 'Write `declare module "vitest" { interface Matchers<T> { ... } }`.'
---
id: worker-id
language: TypeScript
rule: { pattern: process.env.JEST_WORKER_ID }
message: Vitest does not set JEST_WORKER_ID
note: Read process.env.VITEST_POOL_ID.
