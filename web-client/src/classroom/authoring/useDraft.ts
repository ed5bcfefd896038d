import { signal } from "@preact/signals";
import { session } from "../../session/session";
import type { Draft } from "./draft";

/** Unsaved labs, so that a look at another page loses nothing. They hold hidden scenarios, and so stay in memory. */
const drafts = signal<Record<string, Draft | undefined>>({});

addEventListener("beforeunload", (event) => {
  if (Object.values(drafts.peek()).some(Boolean)) event.preventDefault();
});

/** A lab with the changes that are not yet stored. */
export function useDraft(subject: string, stored: Draft) {
  // Whoever signs in next in this tab must not get the hidden scenarios.
  const id = `${session.value?.caller?.user.id}/${subject}`;
  function keep(draft?: Draft) {
    drafts.value = { ...drafts.peek(), [id]: draft };
  }
  function change(changes: Partial<Draft>) {
    const draft = { ...(drafts.peek()[id] ?? stored), ...changes };
    keep(JSON.stringify(draft) === JSON.stringify(stored) ? undefined : draft);
  }
  const draft = drafts.value[id];
  return { draft: draft ?? stored, changed: draft !== undefined, change, forget: () => keep() };
}
