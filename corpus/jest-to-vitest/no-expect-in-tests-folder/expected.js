import { it } from 'vitest';

it('loads', () => load());
