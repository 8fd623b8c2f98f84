/**
 * A line of an order.
 * @property [price] In cents.
 */
export interface Item {
  name: string;
  price?: number;
}

export type Filter = (item: Item) => boolean;

export const byName: Record<string, Item> = {};

/**
 * @param items - What was ordered.
 * @returns The sum.
 */
export async function total(items: Array<Item>, { only, unit }: { only: Filter | null; unit?: string }, format?: (arg0: number) => string): Promise<string> {
  const sum = items.filter(only ?? (() => true)).reduce((all, item) => all + (item.price as number), 0);
  return format ? format(sum) : sum + (unit ?? "");
}

export const list = <T>(...values: T[]): T[] => values;

/**
 * @param {*} value
 */
export const isText = (value: unknown): boolean => typeof value === "string";
