import type { FieldObject } from "../../engine/runner/play-object.ts";

export const WHITE = "#fbf7ff";
export const INK = "#171325";
export const MISS = "#ff4d5e";
export const MINT = "#5ceec0";
export const SKY = "#6cc3ff";
export const GOLD = "#ffcb5c";

const COMBO_COLOURS = ["#ff6f96", "#38b6f0", "#f5a524", "#25c796", "#a385ff"];

export function comboColour({ comboIndex }: FieldObject): string {
  return COMBO_COLOURS[comboIndex % COMBO_COLOURS.length];
}

/** Rules name their effects freely, so a name's letters choose its hue, anywhere but in the reds of a miss. */
export function effectHue(effectId: string): number {
  return 40 + [...effectId].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 260, 0);
}
