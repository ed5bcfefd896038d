import { href } from "../app/router";
import { newId, readStored, storedKeys, writeStored } from "../util/stored";
import { isProject, isRecord, type Project } from "./project";

/** The projects that this browser keeps. */

export interface Shelved {
  id: string;
  project: Project;
  savedAt: number;
}

const KEY = "project.";
const EXAMPLE = "example.";

/** The id under which the changes to an example are kept. */
export const exampleId = (name: string) => EXAMPLE + name;

export const hrefOf = (id: string) =>
  id.startsWith(EXAMPLE) ? href("examples", id.slice(EXAMPLE.length)) : href("projects", id);

export function loadProject(id: string): Shelved | undefined {
  const found = readStored(KEY + id);
  return isRecord(found) && isProject(found.project)
    ? { id, project: found.project, savedAt: Number(found.savedAt) }
    : undefined;
}

export function saveProject(id: string, project: Project): void {
  if (!writeStored(KEY + id, { project, savedAt: Date.now() })) {
    throw new Error("The project is not saved: the browser's storage is full or turned off.");
  }
}

/** Saves a new project, and returns its route. */
export function addProject(project: Project): string {
  const id = newId();
  saveProject(id, project);
  return hrefOf(id);
}

export const deleteProject = (id: string) => writeStored(KEY + id, undefined);

/** The latest first. */
export const listProjects = (): Shelved[] =>
  storedKeys()
    .flatMap((key) => (key.startsWith(KEY) ? (loadProject(key.slice(KEY.length)) ?? []) : []))
    .sort((one, other) => other.savedAt - one.savedAt);
