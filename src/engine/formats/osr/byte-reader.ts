import { damagedReplay } from "../recording.ts";

export const STRING_PRESENT = 0x0b;

/** Reads .NET's little-endian numbers and strings. Each read names its field, for the error if it is not there. */
export class ByteReader {
  offset = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** What has not been read yet. */
  get rest(): Uint8Array {
    return this.#bytes.subarray(this.offset);
  }

  bytes(length: number, field: string): Uint8Array {
    const start = this.offset;
    if (start + length > this.#bytes.length) {
      const place = `its ${field} at byte ${start} needs ${length} bytes, but the file has only ${this.#bytes.length}`;
      throw damagedReplay(`The replay is cut short: ${place}`, field);
    }
    this.offset += length;
    return this.#bytes.subarray(start, this.offset);
  }

  uint8(field: string): number {
    return this.bytes(1, field)[0];
  }

  uint16(field: string): number {
    return this.#view(2, field).getUint16(0, true);
  }

  int32(field: string): number {
    return this.#view(4, field).getInt32(0, true);
  }

  int64(field: string): bigint {
    return this.#view(8, field).getBigInt64(0, true);
  }

  /** Bytes after their 32-bit count, which is -1 for none. */
  array(field: string): Uint8Array {
    return this.bytes(Math.max(0, this.int32(field)), field);
  }

  /** A zero for none; else a mark, the length in groups of seven bits, and UTF-8. */
  string(field: string): string {
    const start = this.offset;
    const mark = this.uint8(field);
    if (mark === 0) return "";
    for (let length = 0, scale = 1; mark === STRING_PRESENT && scale < 2 ** 32; scale *= 128) {
      const group = this.uint8(field);
      length += (group & 127) * scale;
      if (group < 128) return new TextDecoder().decode(this.bytes(length, field));
    }
    throw damagedReplay(`The replay's ${field} at byte ${start} is not a string`, field);
  }

  #view(length: number, field: string): DataView {
    const { buffer, byteOffset } = this.bytes(length, field);
    return new DataView(buffer, byteOffset, length);
  }
}
