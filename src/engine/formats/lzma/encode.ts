import {
  ALIGN_BITS,
  createModel,
  FIRST_DIRECT_SLOT,
  FIRST_MATCH_STATE,
  HEADER_BYTES,
  LENGTH,
  LITERAL_CODER_SIZE,
  MAX_MATCH,
  MIN_MATCH,
  MODEL,
  reverseBits,
  slotTree,
  stateAfterLiteral,
  stateAfterMatch,
} from "./model.ts";
import { RangeEncoder } from "./range-encoder.ts";

/** The game's own settings: three bits of literal context, none of literal position, two of position, and 2 MiB. */
const PROPERTIES = 0x5d;
const CONTEXT_BITS = 3;
const POSITION_MASK = 3;
const DICTIONARY_BYTES = 1 << 21;

const HASH_BITS = 16;
/** Digits cost so few bits that a shorter match saves nothing. */
const HASHED_BYTES = 7;

function writeLiteral(encoder: RangeEncoder, coder: number, byte: number, expected: number | null): void {
  for (let left = 7, matching = expected !== null; left >= 0; left--) {
    const bit = (byte >> left) & 1;
    const expectedBit = ((expected ?? 0) >> left) & 1;
    encoder.bit(coder + (matching ? (1 + expectedBit) << 8 : 0) + ((byte | 256) >> (left + 1)), bit);
    matching &&= bit === expectedBit;
  }
}

function writeLength(encoder: RangeEncoder, length: number, positionState: number): void {
  const coder = MODEL.matchLength;
  const value = length - MIN_MATCH;
  encoder.bit(coder + LENGTH.choice, Number(value >= 8));
  if (value >= 8) encoder.bit(coder + LENGTH.secondChoice, Number(value >= 16));
  if (value >= 16) encoder.tree(coder + LENGTH.high, 8, value - 16);
  else encoder.tree(coder + (value < 8 ? LENGTH.low : LENGTH.middle) + positionState * 8, 3, value & 7);
}

function writeDistance(encoder: RangeEncoder, distance: number, length: number): void {
  const bits = Math.max(0, 30 - Math.clz32(distance));
  const slot = 2 * bits + (distance >> bits);
  const base = (distance >> bits) << bits;
  encoder.tree(slotTree(length), 6, slot);
  if (slot < FIRST_DIRECT_SLOT) {
    encoder.tree(MODEL.nearDistance + base - slot, bits, reverseBits(distance, bits));
  } else {
    encoder.direct(bits - ALIGN_BITS, distance >> ALIGN_BITS);
    encoder.tree(MODEL.align, ALIGN_BITS, reverseBits(distance, ALIGN_BITS));
  }
}

function hashAt(data: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start; at < start + HASHED_BYTES && at < data.length; at++)
    hash = Math.imul(hash + data[at], 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

function matchLength(data: Uint8Array, source: number, at: number): number {
  if (source < 0 || at - source > DICTIONARY_BYTES) return 0;
  const longest = Math.min(MAX_MATCH, data.length - at);
  let length = 0;
  while (length < longest && data[source + length] === data[at + length]) length++;
  return length;
}

/** Packs bytes as LZMA with a stated size. It takes the latest match greedily, which puts speed before size. */
export function encodeLzma(data: Uint8Array): Uint8Array {
  // No input makes the adaptive coder spend twelve bits a byte for long.
  const output = new Uint8Array(Math.ceil(data.length * 1.5) + 1024);
  const header = new DataView(output.buffer);
  header.setUint8(0, PROPERTIES);
  header.setUint32(1, DICTIONARY_BYTES, true);
  header.setUint32(5, data.length, true);
  const encoder = new RangeEncoder(output.subarray(HEADER_BYTES), createModel(CONTEXT_BITS));
  const lastSeen = new Int32Array(1 << HASH_BITS).fill(-1);

  for (let at = 0, state = 0, distance = 0; at < data.length; ) {
    const hash = hashAt(data, at);
    const source = lastSeen[hash];
    lastSeen[hash] = at;
    const length = matchLength(data, source, at);
    encoder.bit(MODEL.isMatch + (state << 4) + (at & POSITION_MASK), Number(length >= HASHED_BYTES));
    if (length >= HASHED_BYTES) {
      distance = at - source - 1;
      encoder.bit(MODEL.isRepeat + state, 0);
      writeLength(encoder, length, at & POSITION_MASK);
      writeDistance(encoder, distance, length);
      state = stateAfterMatch(state);
      at += length;
    } else {
      const coder = MODEL.literal + (at > 0 ? data[at - 1] >> (8 - CONTEXT_BITS) : 0) * LITERAL_CODER_SIZE;
      writeLiteral(encoder, coder, data[at], state < FIRST_MATCH_STATE ? null : data[at - distance - 1]);
      state = stateAfterLiteral(state);
      at++;
    }
  }
  return output.subarray(0, HEADER_BYTES + encoder.finish());
}
