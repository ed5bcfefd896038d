import { api, body, deadline, tagged } from "../api/client";
import type { Schemas } from "../api/types";
import type { Project } from "../project/project";

/** What several of the classroom's pages ask of the service. */

export const inClass = (classId: string) => ({ params: { path: { classId } } });

export const inLab = (labId: string) => ({ params: { path: { labId } } });

export const inLabAsOf = (labId: string, tag?: string) => ({
  params: { path: { labId }, header: { "If-Match": tag } },
});

const ofStudent = (labId: string, student?: string) => ({ params: { path: { labId }, query: { student } } });

export const loadClass = (classId: string) => body(api.GET("/classes/{classId}", inClass(classId)));

export const loadLabs = (classId: string) => body(api.GET("/classes/{classId}/labs", inClass(classId)));

export const loadStudents = (classId: string) => body(api.GET("/classes/{classId}/students", inClass(classId)));

export const loadBoards = (classId: string) => body(api.GET("/classes/{classId}/boards", inClass(classId)));

export const loadGrades = (classId: string) => body(api.GET("/classes/{classId}/grades", inClass(classId)));

export const loadLab = (labId: string) => tagged(api.GET("/labs/{labId}", inLab(labId)));

export const loadWork = (labId: string, student?: string) =>
  tagged(api.GET("/labs/{labId}/work", ofStudent(labId, student)));

/** Gives the tag of the files now saved. */
export async function saveWork(labId: string, files: Schemas["Sources"], tag: string, keepalive: boolean) {
  const options = { ...inLabAsOf(labId, tag), body: { files }, keepalive, signal: deadline() };
  return (await tagged(api.PATCH("/labs/{labId}/work", options))).tag;
}

export const loadSubmissions = (labId: string, student?: string) =>
  body(api.GET("/labs/{labId}/submissions", ofStudent(labId, student)));

export const loadSubmission = (submissionId: string) =>
  body(api.GET("/submissions/{submissionId}", { params: { path: { submissionId } } }));

export const loadTemplates = () => body(api.GET("/lab-templates"));

export const projectOf = (lab: Schemas["Lab"], files: Schemas["Sources"]): Project => ({
  name: lab.title,
  files,
  board: lab.board ?? "",
});
