import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";

/** Python is the usual way to have liblzma. It times only the call, and takes the better of two. */
const TIMER = `
import base64, lzma, sys, timeit
for line in sys.stdin:
    packed = base64.b64decode(line)
    unpack = lambda: lzma.LZMADecompressor(lzma.FORMAT_ALONE).decompress(packed)
    print(1000 * min(timeit.repeat(unpack, number=1, repeat=2)), flush=True)
`;

export function startLiblzma(): { unpackMs(packed: Uint8Array): Promise<number>; close(): void } {
  if (spawnSync("python3", ["-c", "import lzma"]).status !== 0) {
    throw new Error("The liblzma baseline needs python3, with its lzma module, on the PATH.");
  }
  const python = spawn("python3", ["-c", TIMER], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
  return {
    async unpackMs(packed) {
      python.stdin.write(`${Buffer.from(packed).toString("base64")}\n`);
      return Number((await answers.next()).value);
    },
    close: () => python.stdin.end(),
  };
}
