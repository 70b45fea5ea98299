import { expect, it } from "vitest";
import { modsFromBits, modsToBits } from "../../../src/engine/mods/bits.ts";
import { parseMods } from "../../../src/engine/mods/parse.ts";

const acronyms = (input) =>
  parseMods(input)
    .map((mod) => mod.acronym)
    .join(" ");

it.each([
  ["HDDT"],
  ["+hd,dt"],
  ["DT HD"],
  [72],
  ["72"],
  [["dt", "HD"]],
  [[8, { acronym: "DT", settings: {} }]],
  ['["HD","DT"]'],
  ["HDDTHD"],
])("reads %j as HD and DT", (input) => expect(parseMods(input)).toEqual([{ acronym: "HD" }, { acronym: "DT" }]));

it.each([
  ["NM", ""],
  [0, ""],
  [null, ""],
  [512, "NC"],
  [576, "NC"],
  ["DTNC", "NC"],
  ["SDPF", "PF"],
  ["HDSV2", "HD SV2"],
  ["10KV2", "10K SV2"],
])("reads %j as %j", (input, expected) => expect(acronyms(input)).toBe(expected));

it("keeps settings", () => {
  const mod = { acronym: "DT", settings: { speed_change: 1.2 } };
  expect(parseMods(mod)).toEqual([mod]);
});

it.each([
  ["HDZZ", /"ZZ"/],
  ["HDD", /"D"/],
  ["EZHR", /EZ and HR conflict/],
  [64 + 256, /DT and HT conflict/],
  [-1, /bits/],
  ["[HD", /JSON/],
  [[["HD"]], /acronyms/],
  [{ acronym: "DT", settings: { speedChange: 1.2 } }, /"speed_change"/],
  [{ acronym: "DT", settings: { speed_change: 50 } }, /1.01 to 2/],
  [{ acronym: "DT", settings: { constructor: 1 } }, /no setting/],
  [["DT", { acronym: "DT", settings: { speed_change: 1.2 } }], /twice/],
])("refuses %j by name", (input, message) => expect(() => parseMods(input)).toThrow(message));

it("writes the bits that stable writes", () => {
  expect(modsToBits(parseMods("HDNCPF"))).toBe(8 + 64 + 512 + 32 + 16384);
  expect(modsFromBits(2 ** 30 + 2 ** 15)).toEqual([{ acronym: "MR" }, { acronym: "4K" }]);
});
