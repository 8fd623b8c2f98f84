import { vi } from 'vitest';
import { send } from './mail';

const mockReceipt = { id: 1 };
const mockSend = vi.hoisted(() => vi.fn(() => mockReceipt));
const mockSent = vi.hoisted(() => [mockSend]);
const mockLater = vi.fn();

vi.mock('./mail', () => ({ send: mockSend, sent: mockSent, later: () => mockLater() }));
