import { mockUser } from './users';

jest.mock('./session', () => ({ user: mockUser }));
