import { createHash } from "node:crypto";
import { zipSync } from "fflate";
import { osuText } from "../support/maps.ts";

const SAMPLE_RATE = 8000;

/** Big circles, wide windows and no drain to speak of. */
const FORGIVING = { HPDrainRate: 0, CircleSize: 2, OverallDifficulty: 0, ApproachRate: 3 };

export function file(name, content) {
  const buffer = Buffer.from(content);
  return { name, buffer, mimeType: "application/octet-stream", md5: createHash("md5").update(buffer).digest("hex") };
}

export function mapFile(Title, objects, { metadata = {}, ...options } = {}) {
  return file("map.osu", osuText({ difficulty: FORGIVING, metadata: { Title, ...metadata }, objects, ...options }));
}

export function archiveFile(entries) {
  return file("set.osz", zipSync(entries));
}

/** A tone in 8-bit mono. */
export function wav(seconds) {
  const samples = Buffer.from(Array.from({ length: seconds * SAMPLE_RATE }, (_, i) => 128 + 20 * Math.sin(i / 3)));
  const header = Buffer.alloc(44);
  header.write("RIFF....WAVEfmt ");
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(1, 22);
  header.writeUInt32LE(SAMPLE_RATE, 24);
  header.writeUInt32LE(SAMPLE_RATE, 28);
  header.writeUInt16LE(1, 32);
  header.writeUInt16LE(8, 34);
  header.write("data", 36);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}
