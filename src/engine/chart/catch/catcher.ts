import { f32 } from "../../math.ts";

const BASE_WIDTH = 106.75;
/** The share of the catcher's plate that catches. */
export const CATCHING_SHARE: number = f32(0.8);

/** How far from the catcher's centre an object is still caught. `cs` is that with mods. */
export function catcherReach(cs: number): number {
  const scale = f32(1 - f32(0.7) * ((cs - 5) / 5));
  return f32(f32(BASE_WIDTH * scale) * CATCHING_SHARE) / 2;
}
