import CRC32 from "crc-32";
import { Inflate } from "fflate";
import { InputError } from "../../input-error.ts";
import type { ByteSource } from "./byte-source.ts";
import { viewOf, type ZipEntry } from "./directory.ts";

const METHOD = { stored: 0, deflate: 8 } as const;
const LOCAL_SIGNATURE = 0x04034b50;
const LOCAL_HEADER_BYTES = 30;
const STORED_SLICE_BYTES = 1024 * 1024;
/** Deflate can grow a thousandfold, so this bounds what one step holds at about 8 MB. */
const DEFLATE_SLICE_BYTES = 8 * 1024;

function unreadable(entry: ZipEntry, cause: string): InputError {
  const message = `The archive's file cannot be unpacked: ${cause}. Export the archive again.`;
  return new InputError("invalid_archive", message, [{ message, file: entry.name }]);
}

async function dataOffset(source: ByteSource, entry: ZipEntry): Promise<number> {
  if (entry.encrypted) throw unreadable(entry, "it needs a password");
  if (entry.method !== METHOD.stored && entry.method !== METHOD.deflate) {
    throw unreadable(entry, `it uses compression method ${entry.method}, not deflate`);
  }
  const header = viewOf(await source.read(entry.headerOffset, LOCAL_HEADER_BYTES));
  if (header.byteLength < LOCAL_HEADER_BYTES || header.getUint32(0, true) !== LOCAL_SIGNATURE) {
    throw unreadable(entry, `it is not at byte ${entry.headerOffset}`);
  }
  return entry.headerOffset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
}

/** Unpacks an entry piece by piece. It never gives more than the declared size, and checks size and CRC at the end. */
export async function* entryChunks(source: ByteSource, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const start = await dataOffset(source, entry);
  const unpacked: Uint8Array[] = [];
  const inflate = entry.method === METHOD.deflate ? new Inflate((chunk) => unpacked.push(chunk)) : null;
  const sliceBytes = inflate ? DEFLATE_SLICE_BYTES : STORED_SLICE_BYTES;
  let size = 0;
  let crc = 0;
  // The inflater keeps whatever follows the end of its stream, so reading stops once the size is reached.
  for (let done = 0; done < entry.packedSize && size < entry.size; done += sliceBytes) {
    const slice = await source.read(start + done, Math.min(sliceBytes, entry.packedSize - done));
    try {
      if (inflate) inflate.push(slice, done + sliceBytes >= entry.packedSize);
      else unpacked.push(slice);
    } catch {
      throw unreadable(entry, "its compressed data is damaged");
    }
    for (const chunk of unpacked.splice(0)) {
      size += chunk.length;
      if (size > entry.size) throw unreadable(entry, `it is larger than the ${entry.size} bytes it declares`);
      crc = CRC32.buf(chunk, crc);
      yield chunk;
    }
    // Deflate at its worst adds an eighth. Input far beyond that is padding which only costs time.
    if (done > size * 2 + STORED_SLICE_BYTES / 16) break;
  }
  if (size !== entry.size || crc !== entry.crc) throw unreadable(entry, "its checksum is wrong");
}
