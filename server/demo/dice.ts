import { createHash } from "node:crypto";

export interface Dice {
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  chance(percent: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
}

/** The same seed always gives the same throws, on any machine. */
export function dice(seed: string): Dice {
  let throws = 0;
  const between = (least: number, most: number): number => {
    const digest = createHash("sha256").update(`${seed} ${throws++}`).digest();
    return least + (digest.readUInt32BE() % (most - least + 1));
  };
  return {
    between,
    chance: (percent) => between(1, 100) <= percent,
    pick(items) {
      const item = items[between(0, items.length - 1)];
      if (item === undefined) throw new RangeError("There is nothing to pick from.");
      return item;
    },
  };
}
