export class Counter {
  declare static bonus: number;
  counts: Record<string, number>;

  constructor() {
    this.counts = {};
  }

  add(word: string) {
    this.counts[word] = word.length + Counter.bonus;
  }
}
Counter.bonus = 1;

export function describe() {
  const result: { name?: string; size?: number } = {};
  result.name = "counter";
  result.size = 2;
  return result;
}
