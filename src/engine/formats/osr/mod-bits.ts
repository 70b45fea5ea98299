import type { Mode } from "../../mode.ts";
import { modsToBits } from "../../mods/bits.ts";

const bitsOf = (acronyms: string): number => modsToBits(acronyms.split(" ").map((acronym) => ({ acronym })));

const ONLY_OSU = bitsOf("AP SO TP");
/** Not Random and Mirror: a client that honoured those would have moved the objects, so such a play is refused. */
const ONLY_MANIA = bitsOf("FI DS 1K 2K 3K 4K 5K 6K 7K 8K 9K");

const FOREIGN_BITS: Record<Mode, number> = {
  osu: ONLY_MANIA,
  taiko: ONLY_MANIA | ONLY_OSU,
  catch: ONLY_MANIA | ONLY_OSU,
  mania: ONLY_OSU | bitsOf("RX"),
};

/** A header can carry the bits of mods that stable has only in another mode. They do nothing in the play. */
export function withoutForeignMods(bits: number, mode: Mode): number {
  return bits & ~FOREIGN_BITS[mode];
}
