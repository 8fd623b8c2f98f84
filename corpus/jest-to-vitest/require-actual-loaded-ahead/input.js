import * as store from './store';

jest.mock('./store');
jest.mock('./text-kit', () => ({
  __esModule: true,
  trim: (text) => jest.requireActual('./text-kit').trim(text),
  pad: jest.requireActual('./text-kit').pad,
}));

beforeAll(() => {
  store.read.mockImplementation((key) => jest.requireActual('./store').read(key));
  store.has.mockImplementation((key) => jest.requireActual('./store').has(key));
});
