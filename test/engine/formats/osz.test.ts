import { describe, expect, it } from "vitest";
import { keyBeside, openSetArchive } from "../../../src/engine/formats/osz.ts";
import { collectBytes, memorySource } from "../../../src/engine/formats/zip/byte-source.ts";
import { LIMITS } from "../../../src/engine/limits.ts";
import { noise, zipOf } from "../../support/archives.ts";

const open = (zip) => openSetArchive(memorySource(zip));
const pathsOf = ({ maps, assets }) => [...maps, ...assets].map((file) => file.path);
const readMap = async (zip) => Buffer.from(await collectBytes((await open(zip)).maps[0].chunks()));

/** Edits the directory record of a zip's first entry. */
function withRecord(zip, edit) {
  const bytes = Buffer.from(zip);
  edit(bytes.subarray(bytes.indexOf("PK\x01\x02", 0, "latin1")));
  return bytes;
}

describe("an archive as people zip it", () => {
  it.each([
    ["one wrapping folder", { "Set/": "", "Set/a.osu": "x", "Set/sb/b.png": "y" }],
    ["macOS's additions", { "a.osu": "x", "sb/b.png": "y", "__MACOSX/._a.osu": "z", "._a.osu": "z", ".DS_Store": "z" }],
    ["backslashes", { "Set\\a.osu": "x", "Set\\sb\\b.png": "y" }],
    ["ways out of the folder", { "../a.osu": "x", "/sb/../b.png": "y" }],
  ])("lists the same files with %s", async (_, files) => {
    expect(pathsOf(await open(zipOf(files)))).toEqual(["a.osu", "sb/b.png"]);
  });

  it("reads Shift-JIS names, whose second byte may be a backslash", async () => {
    const zip = Buffer.from(
      Buffer.from(zipOf({ "a.osu": "x", "@@@@.mp3": "y" }))
        .toString("latin1")
        .replaceAll("@@@@", "\x95\x5c\x8e\x86"),
      "latin1",
    );
    expect(pathsOf(await open(zip))).toEqual(["a.osu", "表紙.mp3"]);
  });

  it("finds a named file whatever its case, slashes and accents", () => {
    expect(keyBeside("Maps/a.osu", "SB\\Cafe\u0301.JPG")).toBe("maps/sb/café.jpg");
  });

  it("keeps the first of two files whose names differ only in case, and says so", async () => {
    const archive = await open(zipOf({ "a.osu": "x", "bg.jpg": "1", "BG.jpg": "2" }));
    expect([pathsOf(archive), archive.warnings.map((warning) => warning.file)]).toEqual([
      ["a.osu", "bg.jpg"],
      ["BG.jpg"],
    ]);
  });

  it.each([0, 6])("unpacks an entry of many slices at level %i", async (level) => {
    const content = Buffer.concat([noise(1_200_000), Buffer.alloc(500_000)]);
    expect((await readMap(zipOf({ "a.osu": content }, { level }))).equals(content)).toBe(true);
  });

  it("reads Zip64 records", async () => {
    // fflate will not write a Zip64 field, so another one is relabelled.
    const plain = zipOf({ "a.osu": "hello" }, { extra: { 9: Buffer.from([5, 0, 0, 0, 0, 0, 0, 0]) } });
    const zip = withRecord(plain, (record) => {
      record.writeUInt32LE(0xffffffff, 24);
      record.writeUInt16LE(1, 46 + "a.osu".length);
    });
    expect(String(await readMap(zip))).toBe("hello");
  });
});

describe("an unusable archive", () => {
  const zip = zipOf({ "a.osu": "0".repeat(100_000) });
  const many = (count, ending) =>
    zipOf(Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i}.${ending}`, ""])));

  it.each([
    ["cut short", zip.subarray(0, 60), "invalid_archive", /cut short/],
    ["without maps", zipOf({ "a.mp3": "x" }), "invalid_archive", /no \.osu/],
    ["of archives", zipOf({ "a.osz": zip }), "invalid_archive", /unpack it/],
    ["with a wrong checksum", withRecord(zip, (record) => record.writeUInt32LE(1, 16)), "invalid_archive", /checksum/],
    ["larger than it says", withRecord(zip, (record) => record.writeUInt32LE(9, 24)), "invalid_archive", /larger than/],
    ["with a password", withRecord(zip, (record) => record.writeUInt16LE(1, 8)), "invalid_archive", /password/],
    ["in another method", withRecord(zip, (record) => record.writeUInt16LE(14, 10)), "invalid_archive", /method 14/],
    ["a bomb", withRecord(zip, (record) => record.writeUInt32LE(2 ** 31, 24)), "too_large", /archiveUnpackedBytes/],
    ["of too many files", many(LIMITS.archiveEntries + 1, "wav"), "limit_exceeded", /archiveEntries/],
    ["of too many maps", many(LIMITS.archiveBeatmaps + 1, "osu"), "limit_exceeded", /archiveBeatmaps/],
  ])("is refused: %s", async (_, file, code, message) => {
    await expect(readMap(file)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
