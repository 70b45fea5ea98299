// The real Worker behind bindings that count their calls and fail on demand. Only tests and the benchmark run it.
import worker from "../../src/index.ts";

const R2_CALLS = ["get", "head", "put", "delete", "list", "createMultipartUpload", "uploadPart", "complete", "abort"];

/**
 * `X-Fail-At: n` fails the request's n-th call to storage. `X-Fail-How` is `before` (it has no effect), `after` (it has
 * its effect, but the answer is lost) or `busy` (another writer got there first, and R2 refuses).
 */
function instrument(env, headers) {
  const counts = { calls: 0, queries: 0, failed: "" };
  async function call(name, run) {
    if (++counts.calls !== Number(headers.get("X-Fail-At"))) return run();
    const how = headers.get("X-Fail-How");
    if (how === "busy" && name !== "put") return run();
    counts.failed = name;
    if (how !== "before") await run();
    throw new Error(how === "busy" ? "put: Reduce your concurrent request rate for the same object. (10058)" : "down");
  }
  const r2 = (target) =>
    new Proxy(target, {
      get(_, name: string) {
        if (!R2_CALLS.includes(name)) return target[name];
        const run = (...args) => call(name, () => target[name](...args));
        return name === "createMultipartUpload" ? async (...args) => r2(await run(...args)) : run;
      },
    });
  const query = (count, name, run) => {
    counts.queries += count;
    return call(name, run);
  };
  const statement = (real) => ({
    real,
    bind: (...values) => statement(real.bind(...values)),
    all: () => query(1, "all", () => real.all()),
  });
  const DB = {
    prepare: (text) => statement(env.DB.prepare(text)),
    batch: (statements) => query(statements.length, "batch", () => env.DB.batch(statements.map(({ real }) => real))),
  };
  return { counts, env: { ...env, DB, BUCKET: r2(env.BUCKET) } };
}

let lastCounts = {};

export default {
  async fetch(request, realEnv) {
    // A streamed answer goes on calling after its headers are sent, so the counts are asked for afterwards.
    if (request.url.endsWith("/last-counts")) return Response.json(lastCounts);
    const { counts, env } = instrument(realEnv, request.headers);
    lastCounts = counts;
    return worker.fetch(request, env);
  },
};
