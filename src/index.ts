import rosuWasm from "../generated/rosu/rosu.wasm";
import { createIsolate, servicesOf } from "./library/services.ts";
import { runUpkeep } from "./library/upkeep.ts";
import { createApp, type Env } from "./routes/http/app.ts";
import { ROUTES } from "./routes/index.ts";

const isolate = createIsolate(rosuWasm);

export default {
  fetch: createApp(ROUTES, isolate),
  async scheduled(_controller: ScheduledController, env: Env): Promise<void> {
    await runUpkeep(servicesOf(env, isolate));
  },
} satisfies ExportedHandler<Env>;
