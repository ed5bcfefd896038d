import { signal } from "@preact/signals";
import type { Schemas } from "../../api/types";
import { isProject, type Project, sameFiles } from "../../project/project";
import { newId, readStored, storedKeys, writeStored } from "../../util/stored";

export interface LeftOver {
  key: string;
  files: Schemas["Sources"];
}

/** Work that the service does not have, in the browser's storage. Each visit has a copy, so none replaces another's. */
export class UnsavedCopies {
  /** Those of other visits. The service's files may be newer, so the student chooses. */
  readonly leftOver = signal<LeftOver[]>([]);

  private readonly ownKey: string;

  constructor(labId: string, studentId: string, saved: Schemas["Sources"]) {
    const prefix = `unsaved.${labId}.${studentId}.`;
    this.ownKey = prefix + newId();
    for (const key of storedKeys().filter((stored) => `${stored}.`.startsWith(prefix))) {
      const kept = readStored(key);
      if (isProject(kept) && !sameFiles(kept.files, saved)) {
        this.leftOver.value = [...this.leftOver.peek(), { key, files: kept.files }];
      } else {
        writeStored(key, undefined);
      }
    }
  }

  keepOwn(project: Project): void {
    writeStored(this.ownKey, project);
  }

  dropOwn(): void {
    writeStored(this.ownKey, undefined);
  }

  drop(copy: LeftOver): void {
    writeStored(copy.key, undefined);
    this.leftOver.value = this.leftOver.peek().filter((other) => other !== copy);
  }
}
