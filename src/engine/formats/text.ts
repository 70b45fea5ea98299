export interface DecodedText {
  text: string;
  /** A `TextDecoder` label. */
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "shift_jis" | "windows-1252";
}

const SNIFFED_BYTES = 64;
const REPLACEMENT_CHARACTER = 0xfffd;
/** Kana, or two ideographs in a row. Western text read as Shift-JIS gives lone ideographs. */
const JAPANESE = /[\u3040-\u30ff]|[\u4e00-\u9fff]{2}/;

export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, ASCII in UTF-16 shows as a zero in every second byte.
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  const zeros = [0, 0];
  for (let at = 0; at < pairs * 2; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (zeros[1] > pairs / 2 && zeros[0] === 0) return "utf-16le";
  if (zeros[0] > pairs / 2 && zeros[1] === 0) return "utf-16be";
  return null;
}

export function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    return null;
  }
}

/** UTF-8 with a stray byte, as opposed to another encoding, whose bytes seldom happen to be valid UTF-8. */
function isMostlyValid(lossy: string): boolean {
  let balance = 0;
  for (let at = 0; at < lossy.length; at++) {
    const code = lossy.charCodeAt(at);
    if (code > 0x7f) balance += code === REPLACEMENT_CHARACTER ? -1 : 1;
  }
  return balance >= 0;
}

/** Decodes text however an editor saved it, without the byte-order mark. The two legacy encodings are guesses. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 };
  const utf8 = decodeStrictly(bytes, "utf-8");
  if (utf8 !== null) return { text: utf8, encoding: "utf-8" };
  const lossy = new TextDecoder().decode(bytes);
  if ((bytes[0] === 0xef && bytes[1] === 0xbb) || isMostlyValid(lossy)) return { text: lossy, encoding: "utf-8" };
  const japanese = decodeStrictly(bytes, "shift_jis");
  if (japanese !== null && JAPANESE.test(japanese)) return { text: japanese, encoding: "shift_jis" };
  return { text: new TextDecoder("windows-1252").decode(bytes), encoding: "windows-1252" };
}

/** Calls `visit` for each line, whether it ends in LF, CRLF or CR, without holding them all. Numbers count from 1. */
export function forEachLine(text: string, visit: (line: string, lineNumber: number) => void): void {
  const after = (character: string, from: number): number => {
    const at = text.indexOf(character, from);
    return at < 0 ? text.length : at;
  };
  let cr = -1;
  let lf = -1;
  for (let start = 0, lineNumber = 1; start < text.length; lineNumber++) {
    if (cr < start) cr = after("\r", start);
    if (lf < start) lf = after("\n", start);
    const end = Math.min(cr, lf);
    visit(text.slice(start, end), lineNumber);
    start = end === cr && lf === cr + 1 ? lf + 1 : end + 1;
  }
}
