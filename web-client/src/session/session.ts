import { signal } from "@preact/signals";
import { api, apiKey, body } from "../api/client";
import type { Schemas } from "../api/types";

/** Who the service takes us for. Every page but the one to sign in has a `caller`. */
export const session = signal<Schemas["Me"] | undefined>(undefined);

/** Fires while the key still works, so that what runs under it can be stopped. */
export const leaving = new EventTarget();
addEventListener("pagehide", () => leaving.dispatchEvent(new Event("leave")));

export async function loadSession(): Promise<Schemas["Me"]> {
  session.value = await body(api.GET("/me"));
  return session.value;
}

/** Keeps the key only if the service knows it. */
export async function signIn(key: string): Promise<void> {
  if (!/^[ -~]+$/.test(key)) throw new Error("That is no key: a key has only ASCII characters.");
  await api.GET("/me", { headers: { Authorization: `Bearer ${key}` } });
  apiKey.value = key;
}

export function signOut(): void {
  leaving.dispatchEvent(new Event("leave"));
  apiKey.value = "";
}
