/** Rounds to single precision, which the game uses for points and difficulty settings. */
export const f32: (value: number) => number = Math.fround;

export interface Point {
  x: number;
  y: number;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The game's scale for a difficulty setting: linear through 0, 5 and 10, and continuing beyond both ends. */
export function difficultyRange(setting: number, atZero: number, atFive: number, atTen: number): number {
  return atFive + (setting > 5 ? atTen - atFive : atFive - atZero) * ((setting - 5) / 5);
}

/** Rounds as .NET does: halves go to the even neighbour. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The index of the last item whose key is at most `value`, or -1. The items must be ordered by key. */
export function lastAtOrBefore<T>(items: ArrayLike<T>, value: number, key: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
