import { InputError } from "../../errors.ts";
import { hashOf } from "../../source/text/hash.ts";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** Reads `2/8`, the second of eight. */
export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`--shard ${text} names no shard. Write i/n with i from 1 to n, as in --shard 1/4.`);
}

/** The path alone decides, so a file is in the same shard on every machine and at every commit. */
export function shardTest(shard: string): (path: string) => boolean {
  const { index, count } = parseShard(shard);
  return (path) => parseInt(hashOf(path).slice(0, 12), 16) % count === index - 1;
}
