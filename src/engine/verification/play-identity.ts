import type { Replay } from "../formats/recording.ts";
import type { Mode } from "../mode.ts";

const FRAME_BYTES = 16;

/**
 * The bytes that make a play the one it is, for hashing into a score's id. The player, the claim, the date and the
 * container are no part of them. Stored ids depend on this layout, so it must not change.
 */
export function playIdentity(replay: Replay, mode: Mode, canonicalRules: string): Uint8Array {
  const { beatmapMd5, lazer, frames } = replay;
  // Stable is always classic, whether or not a log says so.
  const mods = replay.mods.filter(({ acronym }) => lazer || acronym !== "CL");
  const setup = new TextEncoder().encode(JSON.stringify([beatmapMd5, mode, lazer, mods, canonicalRules]));
  const bytes = new Uint8Array(setup.length + frames.length * FRAME_BYTES);
  bytes.set(setup);
  const view = new DataView(bytes.buffer, setup.length);
  for (let index = 0, at = 0; index < frames.length; index++, at += FRAME_BYTES) {
    const { time, x, y, keys } = frames[index];
    view.setInt32(at, time, true);
    view.setFloat32(at + 4, x, true);
    view.setFloat32(at + 8, y, true);
    view.setInt32(at + 12, keys, true);
  }
  return bytes;
}
