import client from './client';
import { save } from './store';

jest.mock('./automatic');
jest.mock('./logo.svg', () => 'logo');
jest.mock('./log', () => jest.fn());
jest.mock('./store', () => ({ save: jest.fn() }));
jest.mock('./client', () => ({ get: jest.fn() }));
jest.mock('./theme', () => ({ __esModule: true, default: 'dark' }));
jest.mock('fs', () => {
  return {
    ...jest.requireActual('fs'),
    readFileSync: jest.fn(),
  };
});
