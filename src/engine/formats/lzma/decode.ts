import { checkLimit, LIMITS, type LimitName } from "../../limits.ts";
import { damagedReplay } from "../recording.ts";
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
  stateAfterRepeat,
} from "./model.ts";
import { RangeDecoder } from "./range-decoder.ts";

const MAX_PROPERTIES = 9 * 5 * 5 - 1;
const UNKNOWN_SIZE = 2n ** 64n - 1n;
const END_MARKER = -1;
const USUAL_RATIO = 8;

function readLength(decoder: RangeDecoder, coder: number, positionState: number): number {
  if (!decoder.bit(coder + LENGTH.choice)) return MIN_MATCH + decoder.tree(coder + LENGTH.low + positionState * 8, 3);
  if (decoder.bit(coder + LENGTH.secondChoice)) return MIN_MATCH + 16 + decoder.tree(coder + LENGTH.high, 8);
  return MIN_MATCH + 8 + decoder.tree(coder + LENGTH.middle + positionState * 8, 3);
}

/** How many bytes lie between a match and its source. Distances from 2³¹ up come out negative. */
function readDistance(decoder: RangeDecoder, length: number): number {
  const slot = decoder.tree(slotTree(length), 6);
  if (slot < 4) return slot;
  const bits = (slot >> 1) - 1;
  const base = (2 | (slot & 1)) << bits;
  const near = slot < FIRST_DIRECT_SLOT;
  const middle = near ? 0 : decoder.direct(bits - ALIGN_BITS) << ALIGN_BITS;
  const lowBits = near ? bits : ALIGN_BITS;
  const low = decoder.tree(near ? MODEL.nearDistance + base - slot : MODEL.align, lowBits);
  return base | middle | reverseBits(low, lowBits);
}

/** After a match, the byte that would have continued it chooses the probabilities until a bit differs from it. */
function readMatchedLiteral(decoder: RangeDecoder, coder: number, expected: number): number {
  let node = 1;
  for (let left = 7; left >= 0; left--) {
    const expectedBit = (expected >> left) & 1;
    const bit = decoder.bit(coder + ((1 + expectedBit) << 8) + node);
    node = (node << 1) | bit;
    if (bit !== expectedBit) return (node << left) | decoder.tree(coder, left, node);
  }
  return node;
}

/** Which of the four latest distances a repeated match uses. */
function readAge(decoder: RangeDecoder, state: number): number {
  if (!decoder.bit(MODEL.isOlderRepeat + state)) return 0;
  return decoder.bit(MODEL.isThirdRepeat + state) ? 2 + decoder.bit(MODEL.isFourthRepeat + state) : 1;
}

/** Puts a distance first among the latest, giving up the place `age`. */
function promote(latest: Int32Array, age: number, distance: number): void {
  for (let place = age; place > 0; place--) latest[place] = latest[place - 1];
  latest[0] = distance;
}

function grown(output: Uint8Array, end: number): Uint8Array {
  const larger = new Uint8Array(Math.min(end, output.length * 2) + MAX_MATCH);
  larger.set(output);
  return larger;
}

/** Unpacks `end` bytes. A stream that is not `sized` may close sooner, with a marker. */
function unpack(packed: Uint8Array, end: number, sized: boolean, subject: string): Uint8Array {
  const contextBits = packed[0] % 9;
  const literalPositionBits = ((packed[0] / 9) | 0) % 5;
  const literalPositionMask = (1 << literalPositionBits) - 1;
  const positionMask = (1 << (packed[0] / 45)) - 1;
  const decoder = new RangeDecoder(packed.subarray(HEADER_BYTES), createModel(contextBits + literalPositionBits));
  const latest = new Int32Array(4);
  let output: Uint8Array = new Uint8Array(sized ? end : Math.min(end, packed.length * USUAL_RATIO));
  let at = 0;
  let state = 0;

  while (at < end && !decoder.overrun) {
    if (!sized && at + MAX_MATCH > output.length) output = grown(output, end);
    const positionState = at & positionMask;
    if (!decoder.bit(MODEL.isMatch + (state << 4) + positionState)) {
      const context = ((at & literalPositionMask) << contextBits) + (at > 0 ? output[at - 1] >> (8 - contextBits) : 0);
      const coder = MODEL.literal + context * LITERAL_CODER_SIZE;
      const matched = state >= FIRST_MATCH_STATE;
      output[at] = matched ? readMatchedLiteral(decoder, coder, output[at - latest[0] - 1]) : decoder.tree(coder, 8);
      at++;
      state = stateAfterLiteral(state);
      continue;
    }
    let length = 1;
    if (decoder.bit(MODEL.isRepeat + state)) {
      const age = readAge(decoder, state);
      const long = age > 0 || decoder.bit(MODEL.isLongRepeat + (state << 4) + positionState) === 1;
      if (long) length = readLength(decoder, MODEL.repeatLength, positionState);
      promote(latest, age, latest[age]);
      state = stateAfterRepeat(state, long);
    } else {
      length = readLength(decoder, MODEL.matchLength, positionState);
      promote(latest, 3, readDistance(decoder, length));
      state = stateAfterMatch(state);
    }
    const distance = latest[0];
    if (decoder.overrun || (distance === END_MARKER && !sized)) break;
    if (distance < 0 || distance >= at || (sized && at + length > end)) {
      throw damagedReplay(`${subject} is damaged after ${at} unpacked bytes`);
    }
    for (const stop = at + length; at < stop; at++) output[at] = output[at - distance - 1];
  }
  if (decoder.overrun) throw damagedReplay(`${subject} is cut short`);
  return output.subarray(0, at);
}

/**
 * Unpacks an LZMA stream with its 13-byte header, up to a limit. A stream that is cut short is refused, whether it
 * states its size or ends with a marker.
 *
 * @example decodeLzma(packed, "replayUnpackedBytes", "The frame data at byte 120")
 */
export function decodeLzma(packed: Uint8Array, limit: LimitName, subject: string): Uint8Array {
  if (packed.length <= HEADER_BYTES) throw damagedReplay(`${subject} is cut short`);
  if (packed[0] > MAX_PROPERTIES || packed[HEADER_BYTES] !== 0) throw damagedReplay(`${subject} is not LZMA`);
  const checkSize = (size: number): void => checkLimit(limit, size, `${subject} has an unpacked size that`);
  const stated = new DataView(packed.buffer, packed.byteOffset).getBigUint64(5, true);
  const sized = stated !== UNKNOWN_SIZE;
  if (sized) checkSize(Number(stated));
  const output = unpack(packed, sized ? Number(stated) | 0 : LIMITS[limit] + 1, sized, subject);
  checkSize(output.length);
  return output;
}
