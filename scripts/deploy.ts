// Deploys the Worker and migrates its database. Arguments go to `wrangler deploy`; `--dry-run` touches no account.
import { wrangler } from "./wrangler.ts";

function run(...args: string[]): void {
  const { status } = wrangler(args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const args = process.argv.slice(2);
// Without two dashes before it, npm keeps `--dry-run` for itself and only leaves this trace.
if (process.env.npm_config_dry_run === "true" && !args.includes("--dry-run")) args.push("--dry-run");

const deploy = (): void => run("deploy", ...args);
const migrate = (): void => run("d1", "migrations", "apply", "DB", "--remote");

if (args.includes("--dry-run")) {
  deploy();
} else if (wrangler(["d1", "info", "DB"]).status === 0) {
  // New code never meets an old schema.
  migrate();
  deploy();
} else {
  // The first deployment is what creates the database.
  deploy();
  migrate();
}
