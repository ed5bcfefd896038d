import createClient from "openapi-fetch";
import type { paths } from "../../target/api";
import { storedSignal } from "../util/stored";
import type { Schemas } from "./types";

export const API_ROOT = "/api/v1";

/** The caller's key, or nothing. One that the service refuses is forgotten. */
export const apiKey = storedSignal<string>("key", "");

/** A refusal, or no answer at all. The message is fit to show. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly problem?: Schemas["Problem"],
  ) {
    super(message);
  }
}

export const problemOf = (error: unknown) => (error instanceof ApiError ? error.problem : undefined);

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Gives up on a request in time, so that a dead connection is noticed. Every read has one. */
export const deadline = () => AbortSignal.timeout(20_000);

const reads = new Set<Promise<Response>>();

function send(request: Request): Promise<Response> {
  if (request.method !== "GET") return fetch(request);
  const read = fetch(request, { signal: deadline() }).finally(() => reads.delete(read));
  reads.add(read);
  return read;
}

/** Resolves when the reads under way are over. What they read can then be deleted without failing them. */
export const readsDone = () => Promise.allSettled(reads);

export const api = createClient<paths>({ baseUrl: API_ROOT, fetch: send });

api.use({
  onRequest({ request }) {
    if (apiKey.peek() && !request.headers.has("Authorization")) {
      request.headers.set("Authorization", `Bearer ${apiKey.peek()}`);
    }
  },
  async onResponse({ request, response }) {
    if (response.ok) return;
    if (response.status === 401 && request.headers.get("Authorization") === `Bearer ${apiKey.peek()}`) {
      apiKey.value = "";
    }
    // A proxy's error is no problem document.
    const problem: Schemas["Problem"] | undefined = await response.json().catch(() => undefined);
    throw problem?.detail
      ? new ApiError(problem.detail, problem)
      : new ApiError(`The service answered with status ${response.status}.`);
  },
  onError: () => new ApiError("The service does not answer. Check that it runs, and your connection."),
});

/** The body of an answer, as in `await body(api.GET("/examples"))`. Every call of `api` throws if it is refused. */
export async function body<T>(answer: Promise<{ data?: T }>): Promise<T> {
  return (await answer).data as T;
}

/** What was read, with the tag of that version. A change that gives the tag is refused if there is a later version. */
export type Tagged<T> = T & { tag: string };

/** Like `body`. A proxy that compresses an answer marks its tag as weak, and such a tag would match nothing. */
export async function tagged<T>(answer: Promise<{ data?: T; response: Response }>): Promise<Tagged<T>> {
  const { data, response } = await answer;
  return { ...(data as T), tag: response.headers.get("ETag")?.replace(/^W\//, "") ?? "*" };
}

/** Options that send a file as it is, as in `api.POST("/firmware", rawBody(file))`. */
export const rawBody = (file: Blob, type = "application/octet-stream") => ({
  body: "",
  bodySerializer: () => file,
  headers: { "Content-Type": type },
});
