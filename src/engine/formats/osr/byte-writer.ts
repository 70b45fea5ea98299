import { concatBytes } from "../zip/byte-source.ts";
import { STRING_PRESENT } from "./byte-reader.ts";

/** Writes what `ByteReader` reads. */
export class ByteWriter {
  readonly #parts: Uint8Array[] = [];

  bytes(bytes: Uint8Array): void {
    this.#parts.push(bytes);
  }

  /** A number too large for its size wraps round, as in the game. */
  integer(size: number, value: number | bigint): void {
    const whole = typeof value === "bigint" ? value : BigInt(Math.round(value));
    this.bytes(Uint8Array.from({ length: size }, (_, index) => Number((whole >> BigInt(8 * index)) & 0xffn)));
  }

  array(bytes: Uint8Array): void {
    this.integer(4, bytes.length);
    this.bytes(bytes);
  }

  string(text: string): void {
    const bytes = new TextEncoder().encode(text);
    const prefix = [STRING_PRESENT];
    let { length } = bytes;
    for (; length > 127; length >>= 7) prefix.push((length & 127) | 128);
    this.bytes(Uint8Array.of(...prefix, length));
    this.bytes(bytes);
  }

  finish(): Uint8Array {
    return concatBytes(this.#parts);
  }
}
