export class Counter {
  constructor() {
    this.counts = {};
  }

  /** @param {string} word */
  add(word) {
    this.counts[word] = word.length + Counter.bonus;
  }
}
Counter.bonus = 1;

export function describe() {
  const result = {};
  result.name = "counter";
  result.size = 2;
  return result;
}
