import { useEffect, useMemo } from "preact/hooks";
import { api } from "../../api/client";
import { leaving } from "../../session/session";
import { toast } from "../../ui/toast";
import type { Workbench } from "../../workspace/Workbench";
import { inLab } from "../requests";
import { UnsavedCopies } from "./UnsavedCopies";
import { WorkSaver } from "./WorkSaver";

/** Saves what is edited on a workbench as a student's work, up to the moment that they leave. */
export function useWorkSaver(bench: Workbench, labId: string, studentId: string, tag: string): WorkSaver {
  const saver = useMemo(
    () => new WorkSaver(bench.project, labId, tag, new UnsavedCopies(labId, studentId, bench.project.peek().files)),
    [],
  );
  useEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    const catchUp = () =>
      saver.catchUp().then(
        (changed) => changed && toast("info", "The code was changed elsewhere, and is now up to date here."),
        () => "The next save finds out.",
      );
    const warn = (event: Event) => (saver.failure.peek() || saver.conflict.peek()) && event.preventDefault();
    addEventListener("focus", catchUp, { signal });
    addEventListener("beforeunload", warn, { signal });
    leaving.addEventListener("leave", () => saver.flush(), { signal });
    return () => {
      mounted.abort();
      saver.close();
    };
  }, []);

  // Tells the instructor's grid which lab the student is in, and on which board.
  const instanceId = bench.power.value?.board.id;
  useEffect(() => {
    api
      .PATCH("/labs/{labId}/work", { ...inLab(labId), body: { instanceId } })
      .catch(() => "The grid finds the board by itself.");
  }, [instanceId]);
  return saver;
}
