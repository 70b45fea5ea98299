import type { Beatmap } from "../beatmap.ts";

export interface ComboPlace {
  /** Counts the combos from 0, and so picks the colour. */
  comboIndex: number;
  /** The number shown on the object, from 1. */
  comboNumber: number;
}

/** Each object's place in its combo. One begins where the file says so, after a spinner, and after a break. */
export function comboPlaces({ hitObjects, breaks }: Pick<Beatmap, "hitObjects" | "breaks">): ComboPlace[] {
  let comboIndex = -1;
  let comboNumber = 0;
  let nextBreak = 0;
  return hitObjects.map((object, index) => {
    let begins = index === 0 || object.newCombo || hitObjects[index - 1].kind === "spinner";
    for (; nextBreak < breaks.length && breaks[nextBreak].endTime < object.startTime; nextBreak++) begins = true;
    if (begins) comboIndex++;
    comboNumber = begins ? 1 : comboNumber + 1;
    return { comboIndex, comboNumber };
  });
}
