import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeLzma } from "../../../../src/engine/formats/lzma/decode.ts";
import { encodeLzma } from "../../../../src/engine/formats/lzma/encode.ts";
import { LIMITS } from "../../../../src/engine/limits.ts";
import { refusal } from "../osr/replay-files.ts";
import { FRAME_TEXT, LIBLZMA_STREAMS } from "./liblzma-streams.ts";

const unpack = (packed) => Buffer.from(decodeLzma(packed, "jsonBodyBytes", "The stream"));

function withSize(packed, size) {
  const copy = Buffer.from(packed);
  copy.writeBigInt64LE(BigInt(size), 5);
  return copy;
}

describe("decodeLzma", () => {
  it.each(LIBLZMA_STREAMS)("reads liblzma's stream with %s, sized or not", (_, packed) => {
    expect(unpack(packed).toString()).toBe(FRAME_TEXT);
    expect(unpack(withSize(packed, FRAME_TEXT.length)).toString()).toBe(FRAME_TEXT);
  });

  it.each([
    ["with an end marker", LIBLZMA_STREAMS[0][1]],
    ["with a stated size", encodeLzma(Buffer.from(FRAME_TEXT))],
  ])("refuses every cut of a stream %s", (_, packed) => {
    for (let length = 0; length < packed.length; length++) {
      expect(refusal(() => unpack(packed.subarray(0, length))).message).toMatch(/The stream is cut short/);
    }
  });

  it("refuses a stream that ends before its stated size", () => {
    const error = refusal(() => unpack(withSize(LIBLZMA_STREAMS[0][1], FRAME_TEXT.length + 1)));
    expect(error.message).toMatch(`damaged after ${FRAME_TEXT.length} unpacked bytes`);
  });

  it("refuses other data", () => {
    expect(refusal(() => unpack(Buffer.from(FRAME_TEXT))).message).toMatch(/is not LZMA/);
  });

  it.each([LIMITS.jsonBodyBytes + 1, 2 ** 32, -2])("refuses the stated size %d", (size) => {
    expect(refusal(() => unpack(withSize(LIBLZMA_STREAMS[0][1], size))).code).toBe("too_large");
  });

  it("stops at the limit when no size is stated", () => {
    const bomb = withSize(encodeLzma(new Uint8Array(2 * LIMITS.jsonBodyBytes)), -1);
    expect(refusal(() => unpack(bomb)).code).toBe("too_large");
  });
});

describe("encodeLzma", () => {
  it("packs any mixture of new and repeated bytes so that it reads back", () => {
    const pieces = fc.array(fc.uint8Array({ maxLength: 400, size: "max" }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(pieces, fc.array(fc.nat(), { maxLength: 40 }), (parts, order) => {
        const data = Buffer.concat(order.map((index) => parts[index % parts.length]));
        expect(unpack(encodeLzma(data)).equals(data)).toBe(true);
      }),
    );
  });

  it("makes frames smaller", () => {
    expect(encodeLzma(Buffer.from(FRAME_TEXT)).length).toBeLessThan(FRAME_TEXT.length / 2);
  });
});
