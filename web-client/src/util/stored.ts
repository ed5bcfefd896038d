import { type Signal, signal } from "@preact/signals";

/** The browser's local storage, which may be full or forbidden. */

const PREFIX = "sh32sim.";

export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the browser took it. `undefined` removes the key. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** For a key that no other tab picks. `crypto.randomUUID` is missing on plain HTTP. */
export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    return [];
  }
}

/** A setting that outlives the page. */
export function storedSignal<T extends string | number | boolean>(key: string, initial: T): Signal<T> {
  const found = readStored(key);
  const setting = signal(typeof found === typeof initial ? (found as T) : initial);
  setting.subscribe((value) => writeStored(key, value === initial ? undefined : value));
  return setting;
}
