import { hasGlyph, textWidth } from "./font.ts";

/** More than fits on any line. */
const MAX_LENGTH = 300;

/** One line of visible characters, with no control or formatting codes to steer a viewer. */
function visible(text: string): string {
  return text
    .slice(0, MAX_LENGTH)
    .normalize("NFC")
    .replace(/[\s\p{Cc}]/gu, " ")
    .replace(/[\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}]/gu, "");
}

/** A character as near as the font has it: itself, or its plain form. An ornament is dropped; a letter gives null. */
function nearestDrawable(character: string): string | null {
  if (hasGlyph(character)) return character;
  const plain = character.normalize("NFKD").replace(/\p{M}/gu, "");
  if ([...plain].every(hasGlyph)) return plain;
  return /[\p{L}\p{N}]/u.test(character) ? null : "";
}

/** The first of a name's spellings that the font can letter. Failing that, the first with "?" for what it lacks. */
export function legibleName(...spellings: string[]): string {
  const attempts = spellings.map((spelling) => {
    const characters = [...visible(spelling)].map(nearestDrawable);
    const name = characters.map((character) => character ?? "?").join("");
    return { name: name.replace(/ +/g, " ").trim(), complete: !characters.includes(null) };
  });
  const named = attempts.filter(({ name }) => name !== "");
  return (named.find(({ complete }) => complete) ?? named.at(0))?.name ?? "";
}

/** The text, cut with an ellipsis if it is wider than `width`. */
export function fitted(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  let room = width - textWidth("…", size);
  let kept = "";
  for (const character of text) {
    room -= textWidth(character, size);
    if (room < 0) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
