import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { md5Of, noise, sampleSet, zipOf } from "../support/archives.ts";
import { circle, osuText, slider } from "../support/maps.ts";
import { formOf, useService } from "../support/service.ts";

const service = useService();
const titled = (title, others = {}) => osuText({ metadata: { Title: title }, ...others });

describe("uploading a map", () => {
  it("answers 201 for a new one and 200 for a known one, and serves its bytes", async () => {
    const file = titled("New");
    const [first, again] = [
      await service.send("POST", "/v1/beatmaps", file),
      await service.send("POST", "/v1/beatmaps", formOf({ file })),
    ];
    expect([first.status, again.status]).toEqual([201, 200]);
    expect(again.json).toEqual(first.json);
    expect(first.json).toMatchObject({ set: null, skipped: [], warnings: [] });
    const [beatmap] = first.json.beatmaps;
    expect(beatmap).toMatchObject({
      md5: md5Of(file),
      title: "New",
      status: "pending",
      grantsPp: false,
      bpm: 120,
      length: 2000,
    });
    expect(beatmap.difficulty.calculator.name).toBe("current");
    expect(await service.get(`/v1/beatmaps/${beatmap.md5.toUpperCase()}`)).toEqual(beatmap);
    expect((await service.send("GET", `/v1/beatmaps/${beatmap.md5}/file`)).text).toBe(file);
  });

  it("rates with the query's options, but stores the plain rating", async () => {
    const [fast] = (await service.post("/v1/beatmaps?mods=DT&misses=1", titled("Options"))).beatmaps;
    const plain = await service.get(`/v1/beatmaps/${fast.md5}`);
    expect(fast.performance.statistics.miss).toBe(1);
    expect(plain.difficulty.stars).toBeLessThan(fast.difficulty.stars);
    expect(await service.get(`/v1/beatmaps/${fast.md5}?mods=DT&misses=1`)).toEqual(fast);
  });

  it.each(["rosu", "current"])("gives %s the same map however the file was saved", async (calculator) => {
    const objects = [circle(1000, 0, 0), slider(1500), circle(3000, 400, 300)];
    const clean = osuText({ format: 9, objects });
    const stars = async (file) =>
      (await service.post(`/v1/beatmaps?store=false&calculator=${calculator}`, file)).beatmaps[0].difficulty.stars;
    const expected = await stars(clean);
    const variants = [
      clean.replaceAll("\r\n", "\r"),
      Buffer.from(clean, "utf16le"),
      clean.replace("osu file", "su file"),
      osuText({ format: 9, objects: objects.toReversed() }),
      clean.replace("[TimingPoints]", "$&\r\n5,1E+90,4,1,0,100,1,0"),
      clean.replace("1,0\r\n\r\n[HitObjects]", "1,0\r\n1200,250,4,1,0,100,0,0\r\n[HitObjects]"),
    ];
    expect(expected).toBeGreaterThan(0.2);
    for (const file of variants) expect(await stars(file)).toBe(expected);
  });

  it("keeps a map with no objects, with 0 stars and a warning", async () => {
    const { beatmaps, warnings } = await service.post("/v1/beatmaps", titled("Empty", { objects: [] }));
    expect([beatmaps[0].difficulty.stars, beatmaps[0].performance.pp, warnings.length]).toEqual([0, 0, 1]);
  });

  it("names a BeatScript after its file, marks its rating as estimated, and exports it", async () => {
    const file = new File([readFileSync("examples/example.beatscript")], "My Song.txt");
    const [script] = (await service.post("/v1/beatmaps", formOf({ file }))).beatmaps;
    expect(script).toMatchObject({ format: "beatscript", title: "My Song", difficulty: { estimated: true } });
    const exported = await service.send("GET", `/v1/beatmaps/${script.md5}/file?format=osu`);
    const [flat] = (await service.post("/v1/beatmaps?store=false", exported.bytes)).beatmaps;
    expect(flat).toMatchObject({ format: "osu", title: "My Song", difficulty: { stars: script.difficulty.stars } });
  });

  it("keeps nothing with store=false, or of an unusable upload", async () => {
    const before = await service.objectKeys();
    const requests = [
      ["?store=false", titled("Unkept"), 200],
      ["?store=false", sampleSet("Unkept").zip, 200],
      ["?misses=99", titled("Unkept"), 400],
      ["?mode=osu", titled("Unkept", { mode: 1 }), 422],
      ["", "", 422],
      ["", "<html>", 422],
      ["", zipOf({ "a.osu": "junk", "audio.mp3": "x" }), 422],
      ["", formOf({ map: titled("Unkept") }), 400],
      ["", osuText({ objects: [1, 2, 3].map((time) => slider(time, 0, 0, { length: 20_000, spans: 900 })) }), 422],
    ];
    for (const [query, file, status] of requests)
      expect((await service.send("POST", `/v1/beatmaps${query}`, file)).status).toBe(status);
    expect(await service.objectKeys()).toEqual(before);
    expect((await service.get("/v1/beatmaps?q=Unkept")).items).toEqual([]);
  });

  it("refuses other bytes under a known MD5", async () => {
    const file = titled("Forged");
    await service.query("UPDATE beatmaps SET sha256 = 'other' WHERE md5 = ?", await service.upload(file));
    expect((await service.send("POST", "/v1/beatmaps", file)).json).toMatchObject({
      status: 409,
      code: "md5_conflict",
    });
    const racing = titled("Forged, with no row yet");
    const bucket = await service.miniflare.getR2Bucket("BUCKET");
    await bucket.put(`beatmaps/${md5Of(racing)}`, "other", { customMetadata: { sha256: "other" } });
    expect((await service.send("POST", "/v1/beatmaps", racing)).status).toBe(409);
  });
});

describe("uploading a set", () => {
  it("keeps the good maps, with their audio and background, and names the broken one", async () => {
    const { files, easy, hard } = sampleSet("Broken one");
    const answer = await service.post("/v1/beatmaps", zipOf({ ...files, "bad.osu": "<html>" }));
    expect(answer.beatmaps).toMatchObject(
      [easy, hard].map((md5) => ({ md5, setId: answer.set.id, hasAudio: true, hasBackground: true })),
    );
    expect(answer.skipped).toEqual([
      { file: "bad.osu", code: "unrecognised_file", detail: expect.stringMatching(/HTML/) },
    ]);
    const [audio, background] = await Promise.all(
      ["audio", "background"].map((name) => service.send("GET", `/v1/beatmaps/${easy}/${name}`)),
    );
    expect([md5Of(audio.bytes), audio.headers.get("Content-Type")]).toEqual([md5Of(files["audio.mp3"]), "audio/mpeg"]);
    expect([background.bytes, background.headers.get("Content-Type")]).toEqual([files["bg.jpg"], "image/jpeg"]);
  });

  it("says when there is no audio", async () => {
    const md5 = await service.upload(zipOf({ "a.osu": titled("Silent") }));
    expect((await service.send("GET", `/v1/beatmaps/${md5}/audio`)).json).toMatchObject({
      status: 404,
      code: "file_not_found",
    });
  });

  it("never changes a known set's audio, whatever else the archive holds", async () => {
    const { files, zip, easy } = sampleSet("Known");
    const { set } = await service.post("/v1/beatmaps", zip);
    const again = await service.send("POST", "/v1/beatmaps", zipOf({ ...files, "audio.mp3": "other" }));
    expect([again.status, again.json.set.id]).toEqual([200, set.id]);
    const larger = await service.post(
      "/v1/beatmaps",
      zipOf({ ...files, "audio.mp3": "other", "x.osu": titled("Extra") }),
    );
    expect(larger.set.id).not.toBe(set.id);
    expect(md5Of((await service.send("GET", `/v1/beatmaps/${easy}/audio`)).bytes)).toBe(md5Of(files["audio.mp3"]));
    expect((await service.get(`/v1/sets/${set.id}`)).beatmaps).toHaveLength(2);
  });

  it("gives a map that came alone the set that comes later", async () => {
    const { files, zip, easy } = sampleSet("Later");
    await service.upload(files["easy.osu"]);
    const { set } = await service.post("/v1/beatmaps", zip);
    expect(await service.get(`/v1/beatmaps/${easy}`)).toMatchObject({ setId: set.id, hasAudio: true });
  });

  it("converts the maps that convert, and warns of the others", async () => {
    const zip = zipOf({ "a.osu": titled("Standard"), "b.osu": titled("Mania", { mode: 3 }) });
    const { beatmaps, warnings } = await service.post("/v1/beatmaps?mode=taiko&store=false", zip);
    expect(beatmaps.map((map) => map.difficulty.mode)).toEqual(["taiko", "mania"]);
    expect(warnings).toMatchObject([{ file: "b.osu" }]);
  });

  it.each([
    ["a raw body", (zip) => zip],
    ["a form", (zip) => formOf({ file: zip })],
    ["a body of unknown length", (zip) => new Blob([zip]).stream()],
  ])("takes an archive too large to hold as %s, and leaves no temporary object", async (title, bodyOf) => {
    const { files, easy } = sampleSet(title);
    const audio = noise(13_000_000, title);
    await service.post("/v1/beatmaps", bodyOf(zipOf({ ...files, "audio.mp3": audio }, { level: 0 })));
    expect(md5Of((await service.send("GET", `/v1/beatmaps/${easy}/audio`)).bytes)).toBe(md5Of(audio));
    expect((await service.objectKeys()).filter((key) => key.startsWith("uploads/"))).toEqual([]);
  });
});

describe("serving files", () => {
  it.each([
    ["bytes=10-19", 206, 10, 20],
    ["bytes=490-", 206, 490, 500],
    ["bytes=-5", 206, 495, 500],
    ["bytes=0-9999", 206, 0, 500],
    ["bytes=0-1,5-6", 200, 0, 500],
  ])("answers the range %s", async (Range, status, from, to) => {
    const { files, easy } = sampleSet("Ranges");
    await service.upload(zipOf({ "first.wav": "shares the object", ...files }));
    const answer = await service.send("GET", `/v1/beatmaps/${easy}/background`, undefined, { Range });
    expect([answer.status, answer.bytes]).toEqual([status, files["bg.jpg"].subarray(from, to)]);
    expect(answer.headers.get("Content-Range")).toBe(status === 206 ? `bytes ${from}-${to - 1}/500` : null);
  });

  it("refuses a range past the end", async () => {
    const md5 = await service.upload(titled("Short"));
    expect((await service.send("GET", `/v1/beatmaps/${md5}/file`, undefined, { Range: "bytes=99999-" })).status).toBe(
      416,
    );
  });

  it("serves a page posing as a picture as plain bytes, and a hostile title as a plain file name", async () => {
    const map = titled('../"東方"\t;x', { events: ['0,0,"page.html",0,0'] });
    const md5 = await service.upload(zipOf({ "a.osu": map, "page.html": "<script>alert(1)</script>" }));
    const { headers } = await service.send("GET", `/v1/beatmaps/${md5}/background`);
    expect([headers.get("Content-Type"), headers.get("X-Content-Type-Options")]).toEqual([
      "application/octet-stream",
      "nosniff",
    ]);
    expect((await service.send("GET", `/v1/beatmaps/${md5}/file`)).headers.get("Content-Disposition")).toBe(
      `attachment; filename="Beatproof - ..____x (Beatproof) [Normal].osu"; filename*=UTF-8''Beatproof%20-%20..%E6%9D%B1%E6%96%B9_%3Bx%20%28Beatproof%29%20%5BNormal%5D.osu`,
    );
  });
});
