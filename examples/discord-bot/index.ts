import { BeatproofError, createClient } from "beatproof/client";
import { pp, verify } from "./commands.ts";
import { type Interaction, isSigned, optionsOf, UserError } from "./interaction.ts";
import { failure, type Reply, sendReply } from "./reply.ts";

interface Env {
  BEATPROOF: Fetcher;
  /** Needed if the service has `API_KEYS`. */
  BEATPROOF_API_KEY?: string;
  DISCORD_PUBLIC_KEY: string;
  TIMEOUT_MS: number;
}

const INTERACTION = { ping: 1, command: 2 };
const RESPONSE = { pong: 1, deferred: 5 };

/** Never throws: whatever goes wrong, there is a reply to replace "thinking…" with. */
async function answer({ data }: Interaction, env: Env): Promise<Reply> {
  const signal = AbortSignal.timeout(env.TIMEOUT_MS);
  const api = createClient({
    // The binding picks the Worker, whatever the host.
    baseUrl: "https://beatproof.invalid",
    token: env.BEATPROOF_API_KEY,
    fetch: (url, init) => env.BEATPROOF.fetch(url, { ...init, signal }),
  });
  try {
    if (data.name === "pp") return await pp(api, await optionsOf(data, signal));
    if (data.name === "verify") return await verify(api, await optionsOf(data, signal));
    return failure(`This bot has no /${data.name} command.`);
  } catch (error) {
    if (signal.aborted) return failure("That took too long. Try again, or send a smaller file.");
    if (error instanceof BeatproofError || error instanceof UserError) return failure(error.message);
    console.error(error);
    return failure("Something went wrong on the bot's side. Try again later.");
  }
}

export default {
  async fetch(request, env, context): Promise<Response> {
    const body = await request.text();
    if (!(await isSigned(request.headers, body, env.DISCORD_PUBLIC_KEY))) {
      return new Response("Bad request signature.", { status: 401 });
    }
    const interaction: Interaction = JSON.parse(body);
    if (interaction.type === INTERACTION.ping) return Response.json({ type: RESPONSE.pong });
    if (interaction.type !== INTERACTION.command) return new Response("Unknown interaction type.", { status: 400 });

    // Discord waits 3 s for this response, so the work comes after it.
    context.waitUntil(answer(interaction, env).then((reply) => sendReply(interaction, reply)));
    return Response.json({ type: RESPONSE.deferred });
  },
} satisfies ExportedHandler<Env>;
