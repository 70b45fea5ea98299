/** The bits of a frame's `keys`. A don is played on the drum's centre and a kat on its rim. */
export const DRUMS = { leftDon: 1, leftKat: 2, rightDon: 4, rightKat: 8 } as const;

export const DONS: number = DRUMS.leftDon | DRUMS.rightDon;
export const KATS: number = DRUMS.leftKat | DRUMS.rightKat;
export const LEFT_HAND: number = DRUMS.leftDon | DRUMS.leftKat;

/** Both keys of a note's colour. */
export function drumsOf(note: { kat: boolean }): number {
  return note.kat ? KATS : DONS;
}
