import { vi } from "vitest";
import type { MockInstance, MockedFunction, Mock } from "vitest";
import { load } from "./store";

let spy: MockInstance;
const mocked = load as MockedFunction<typeof load>;
const format: Mock<(...args: [number]) => string> = vi.fn<(...args: [number]) => string>();
