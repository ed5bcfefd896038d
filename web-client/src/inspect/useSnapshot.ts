import { useEffect, useMemo } from "preact/hooks";
import type { LiveBoard } from "../live/LiveBoard";
import { type Load, useLoad } from "../ui/Loaded";

interface Snapshot<T> {
  now: T;
  /** As it was at the last virtual time that was read before this one, to mark what has changed. */
  before?: T;
}

/** Reads something of a board again and again while it runs, and whenever it stops. */
export function useSnapshot<T>(board: LiveBoard, read: () => Promise<T>, key = ""): Load<Snapshot<T>> {
  const history = useMemo<{ timeNs?: number; snapshot?: Snapshot<T> }>(() => ({}), [board, key]);
  const load = useLoad(async () => {
    const timeNs = board.counters.peek()?.timeNs;
    const now = await read();
    history.snapshot = { now, before: timeNs === history.timeNs ? history.snapshot?.before : history.snapshot?.now };
    history.timeNs = timeNs;
    return history.snapshot;
  }, [history]);
  // What could not be read at all, such as an unmapped address, is not asked for again.
  useEffect(() => {
    if (history.snapshot) load.reload();
  }, [board.revision.value]);
  return load;
}
