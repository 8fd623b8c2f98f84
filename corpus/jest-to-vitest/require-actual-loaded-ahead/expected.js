import { beforeAll, vi } from 'vitest';
import * as store from './store';

vi.mock('./store');
vi.mock('./text-kit', async () => {
  const actualTextKit = await vi.importActual('./text-kit');
  return {
    __esModule: true,
    trim: (text) => actualTextKit.trim(text),
    pad: (await vi.importActual('./text-kit')).pad,
  };
});

beforeAll(async () => {
  const actualStore = await vi.importActual('./store');
  store.read.mockImplementation((key) => actualStore.read(key));
  store.has.mockImplementation((key) => actualStore.has(key));
});
