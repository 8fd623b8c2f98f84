import { send } from './mail';

const mockReceipt = { id: 1 };
const mockSend = jest.fn(() => mockReceipt);
const mockSent = [mockSend];
const mockLater = jest.fn();

jest.mock('./mail', () => ({ send: mockSend, sent: mockSent, later: () => mockLater() }));
