// Writes openapi.yaml from the routes, with examples taken from a tour of the running service.
import { writeFileSync } from "node:fs";
import { startLocalService } from "../../src/cli/local-service.ts";
import { type Example, openApiYaml } from "./document.ts";
import { type Exchange, tour } from "./tour.ts";

const ADMIN_TOKEN = "tour";
const SHOWN_ITEMS = 5;

/** Cuts long lists and long fractions, which show nothing more. */
function shortened(json: unknown): unknown {
  const shorten = (_: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.slice(0, SHOWN_ITEMS);
    return typeof value === "number" ? Number(value.toFixed(3)) : value;
  };
  return json === undefined ? undefined : JSON.parse(JSON.stringify(json, shorten));
}

function exampleOf({ route, target, params = {}, body, file, json }: Exchange): Example {
  const words = [
    "curl",
    route.method !== "GET" && `-X ${route.method}`,
    route.access === "admin" && '-H "Authorization: Bearer $ADMIN_TOKEN"',
    file && `--data-binary @${file}`,
    body && `--json '${JSON.stringify(body)}'`,
    `'http://127.0.0.1:8787${target}'`,
  ];
  return { curl: words.filter(Boolean).join(" "), params, body, answer: shortened(json) };
}

const service = await startLocalService({ root: process.cwd(), secrets: { ADMIN_TOKEN } });
try {
  const exchanges = await tour(service.url, ADMIN_TOKEN);
  const problem = await (await fetch(`${service.url}/v1/beatmaps?minStar=5`)).json();
  const examples = Object.fromEntries(exchanges.map((exchange) => [exchange.route.name, exampleOf(exchange)]));
  writeFileSync("openapi.yaml", openApiYaml(examples, problem));
} finally {
  await service.close();
}
