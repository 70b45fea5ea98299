import type { Remark } from "../engine/input-error.ts";
import { settings } from "./settings.ts";

export type Query = Record<string, string | number | boolean | null | undefined>;

/** A request that was refused, or that never arrived (status 0). */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly errors: Remark[];

  constructor(status: number, body: string) {
    const problem = readProblem(body);
    const silence = status
      ? `The service answered ${status} and gave no reason. Try again in a moment.`
      : "The service could not be reached. Check the connection and try again.";
    super(problem.detail ?? silence);
    this.status = status;
    this.code = problem.code ?? "";
    this.errors = problem.errors ?? [];
  }
}

/** A proxy in front of the service may answer with anything. */
function readProblem(body: string): { detail?: string; code?: string; errors?: Remark[] } {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    return {};
  }
}

/** Empty values are left out. */
export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

async function request(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new ApiError(response?.status ?? 0, (await response?.text()) ?? "");
  return response;
}

export async function getJson<Answer>(path: string, query?: Query): Promise<Answer> {
  return (await request(withQuery(path, query))).json();
}

export async function getBytes(path: string): Promise<ArrayBuffer> {
  return (await request(path)).arrayBuffer();
}

/** Sends a file as multipart. It uses XMLHttpRequest because `fetch` tells nothing of an upload's progress. */
export function upload<Answer>(
  path: string,
  field: string,
  file: File,
  progressed?: (share: number) => void,
): Promise<Answer> {
  const form = new FormData();
  form.append(field, file);
  const xhr = new XMLHttpRequest();
  return new Promise<void>((resolve) => {
    xhr.open("POST", path);
    if (settings.apiKey) xhr.setRequestHeader("Authorization", `Bearer ${settings.apiKey}`);
    xhr.upload.onprogress = ({ loaded, total }) => progressed?.(loaded / total);
    xhr.onloadend = () => resolve();
    xhr.send(form);
  }).then(() => {
    if (xhr.status < 200 || xhr.status >= 300) throw new ApiError(xhr.status, xhr.responseText);
    return JSON.parse(xhr.responseText);
  });
}
