import { load } from "./store";

let spy: jest.SpyInstance;
const mocked = load as jest.MockedFunction<typeof load>;
const format: jest.Mock<string, [number]> = jest.fn<string, [number]>();
