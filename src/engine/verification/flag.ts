export const FLAG_CODES = [
  "low_unstable_rate",
  "time_warp",
  "snaps",
  "time_reversal",
  "cursor_jumps",
  "catcher_speed",
  "similar_cursor",
  "correlated_cursor",
] as const;

/** A hint that a person should look at a play. It never changes a verdict. */
export interface Flag {
  code: (typeof FLAG_CODES)[number];
  detail: string;
}
