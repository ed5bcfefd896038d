import { useEffect } from "preact/hooks";
import { type Project, sameProject } from "../project/project";
import { addProject, deleteProject, loadProject, saveProject } from "../project/shelf";
import { toast, toastError } from "../ui/toast";
import type { Workbench } from "./Workbench";

/**
 * Keeps a workbench's project on the shelf as it is edited, and follows the edits of other tabs. While it is the same
 * as its `original`, it takes no place there.
 */
export function useShelved(bench: Workbench, id: string, original?: Project): void {
  useEffect(() => {
    /** The version that this tab last read or wrote. */
    let known = bench.project.peek();

    function changedElsewhere(): Project | undefined {
      const shelved = loadProject(id)?.project ?? original;
      return shelved && !sameProject(shelved, known) ? shelved : undefined;
    }

    function follow() {
      const newer = changedElsewhere();
      // An edit that the browser had no room for is only here.
      if (!newer || known !== bench.project.peek()) return;
      known = newer;
      bench.change(() => newer);
    }

    function save(edited: Project) {
      // A tab that the browser had frozen has missed the news.
      const missed = changedElsewhere();
      if (missed && missed !== original) {
        const name = `${missed.name} (other tab)`;
        addProject({ ...missed, name });
        toast("warning", `Another tab had changed this project. Its version is kept as “${name}”.`);
      }
      if (original && sameProject(edited, original)) deleteProject(id);
      else saveProject(id, edited);
      known = edited;
    }

    const unsubscribe = bench.project.subscribe((edited) => {
      try {
        if (edited !== known) save(edited);
      } catch (error) {
        toastError(error);
      }
    });
    const mounted = new AbortController();
    for (const type of ["storage", "focus"]) addEventListener(type, follow, { signal: mounted.signal });
    return () => {
      unsubscribe();
      mounted.abort();
    };
  }, [bench]);
}
