import { strFromU8, strToU8 } from "fflate";
import { utf16Order } from "../text.ts";
import { sectionOf } from "./decode.ts";

/** Gives a line's replacement: itself to keep it, several lines to add some, or none to remove it. */
export type LineEdit = (line: string, section: string | null) => string[];

/** One character for each code unit of the file, so that writing it back restores every byte of any encoding. */
function toUnits(bytes: Uint8Array): { text: string; encode(text: string): Uint8Array } {
  const order = utf16Order(bytes);
  if (!order) return { text: strFromU8(bytes, true), encode: (text) => strToU8(text, true) };
  const encode = (text: string): Uint8Array => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), order === "utf-16le");
    return new Uint8Array(view.buffer);
  };
  return { text: new TextDecoder(order, { fatal: false, ignoreBOM: true }).decode(bytes), encode };
}

/**
 * Edits a `.osu` line by line, and leaves every other byte as it is: encoding, line ends, comments and sections that
 * we do not read. Text that an edit adds must be ASCII.
 */
export function editLines(file: Uint8Array, edit: LineEdit): Uint8Array {
  const { text, encode } = toUnits(file);
  const usualEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? "\r\n";
  let section: string | null = null;
  const edited = text.replace(/([^\r\n]+)(\r\n|\r|\n|$)/g, (_, line: string, end: string) => {
    section =
      sectionOf(
        line
          .replace(/^\xef\xbb\xbf/, "")
          .split("//")[0]
          .trim(),
      ) ?? section;
    const lines = edit(line, section);
    return lines.length === 0 ? "" : lines.join(end || usualEnd) + end;
  });
  return encode(edited);
}
