/**
 * One moment of input, with the fields of an `.osr` frame. Time is the map file's, whatever the rate. In catch `x` is
 * the catcher, in mania the bit mask of held columns, and in taiko `keys` holds the four drums.
 */
export interface Frame {
  time: number;
  x: number;
  y: number;
  keys: number;
}

export const KEYS = { left: 1, right: 2 } as const;
