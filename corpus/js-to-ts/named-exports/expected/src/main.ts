import { clamp, limit as most } from './math.js';
import * as text from './text';
import { tick } from './clock';
var count = 1;

export const line = text.shout('a') + clamp(most + tick + count);
