import { vi } from 'vitest';
import client from './client';
import { save } from './store';

vi.mock('./automatic');
vi.mock('./logo.svg', () => ({ default: 'logo' }));
vi.mock('./log', () => ({ default: vi.fn() }));
vi.mock('./store', () => ({ save: vi.fn() }));
vi.mock('./client', () => {
  const mocked = { get: vi.fn() };
  return { ...mocked, default: mocked };
});
vi.mock('./theme', () => ({ __esModule: true, default: 'dark' }));
vi.mock('fs', async () => {
  const mocked = {
    ...await vi.importActual('fs'),
    readFileSync: vi.fn(),
  };
  return { ...mocked, default: mocked };
});
