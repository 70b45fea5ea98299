/** The game's four modes, in the order of their numbers in `.osu` and `.osr` files. */
export const MODES = ["osu", "taiko", "catch", "mania"] as const;

export type Mode = (typeof MODES)[number];

/** Reads a mode's name or number. `fruits` is the osu! API's name for catch. */
export function findMode(input: string | number): Mode | undefined {
  const name = String(input).trim().toLowerCase();
  return name === "fruits" ? "catch" : MODES.find((mode, id) => name === mode || name === String(id));
}
