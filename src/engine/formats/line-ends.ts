const CR = 13;
const LF = 10;

/** The file with every line end as LF or as CRLF: what Git or an editor may have made of it. */
export function withLineEnds(bytes: Uint8Array, style: "lf" | "crlf"): Uint8Array {
  const result = new Uint8Array(style === "lf" ? bytes.length : bytes.length * 2);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte !== CR && byte !== LF) {
      result[length++] = byte;
      continue;
    }
    if (byte === CR && bytes[at + 1] === LF) at++;
    if (style === "crlf") result[length++] = CR;
    result[length++] = LF;
  }
  return result.subarray(0, length);
}
