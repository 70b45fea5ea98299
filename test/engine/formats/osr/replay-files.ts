import { encodeLzma } from "../../../../src/engine/formats/lzma/encode.ts";
import { ByteWriter } from "../../../../src/engine/formats/osr/byte-writer.ts";
import { readReplay } from "../../../../src/engine/formats/replay.ts";
import { InputError } from "../../../../src/engine/input-error.ts";

export const MD5 = "0123456789abcdef0123456789abcdef";
export const LEAD_IN = "0|256|-500|0,-1|256|-500|0,";
export const INPUT = "1001|100|100.5|5,16|300|100|0,";
export const SEED = "-12345|0|0|987654,";

/** An `.osr` from its raw fields. `frames` is text to pack or the packed bytes; `block` likewise, or an object. */
export function osrBytes({
  mode = 0,
  version = 20210520,
  md5 = MD5,
  player = "Alice",
  counts = [3, 2, 1, 5, 4, 6],
  totalScore = 1234,
  maxCombo = 7,
  mods = 0,
  ticks = 637_571_520_000_000_000n,
  frames = LEAD_IN + INPUT + SEED,
  scoreIdBytes = 8,
  block = undefined,
} = {}) {
  const packed = (data) => (data instanceof Uint8Array ? data : encodeLzma(Buffer.from(data)));
  const file = new ByteWriter();
  file.integer(1, mode);
  file.integer(4, version);
  for (const text of [md5, player, MD5]) file.string(text);
  for (const count of counts) file.integer(2, count);
  file.integer(4, totalScore);
  file.integer(2, maxCombo);
  file.integer(1, 0);
  file.integer(4, mods);
  file.string("1000|1,".repeat(30));
  file.integer(8, ticks);
  file.array(packed(frames));
  file.integer(scoreIdBytes, 42);
  if (block !== undefined) file.array(packed(block.constructor === Object ? JSON.stringify(block) : block));
  return file.finish();
}

export const logBytes = (fields = {}) =>
  Buffer.from(JSON.stringify({ version: 1, beatmapMd5: MD5, frames: [[1000, 100, 100, 1]], ...fields }));

export const replayOf = (fields) => readReplay(logBytes(fields));

/** The `InputError` that `run` must throw. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The input was accepted.");
}
