import type { APIRequestContext } from "@playwright/test";

/** The people and classes of a service with authentication, made through its API. */

export const ADMIN_TOKEN = "the administrator of the browser tests";

/** For `test.use`. The files that use it share one service. */
export const SECURED = { environment: { SH32SIM_ADMIN_TOKEN: ADMIN_TOKEN } };

/** Calls the API with a key, or without. */
export const client = (request: APIRequestContext, key?: string) => async (route: string, data?: object) => {
  const [method, path] = route.split(" ");
  const headers = key ? { Authorization: `Bearer ${key}` } : undefined;
  return (await request.fetch(`/api/v1${path}`, { method, data, headers, failOnStatusCode: true })).json();
};

/** Makes a tenant, and returns the key of a user in it. */
export async function newKey(request: APIRequestContext, role: "member" | "instructor", user: string): Promise<string> {
  const administrator = client(request, ADMIN_TOKEN);
  const tenant = await administrator("POST /tenants", { name: `School ${crypto.randomUUID()}` });
  return (await administrator(`POST /tenants/${tenant.id}/keys`, { role, user })).token;
}

/** A class with one lab. */
export async function newClass(request: APIRequestContext, content: object) {
  const key = await newKey(request, "instructor", "Instructor 1");
  const instructor = client(request, key);
  const course = await instructor("POST /classes", { name: "Embedded systems" });
  const lab = await instructor(`POST /classes/${course.id}/labs`, content);
  const enrol = (name: string) => client(request)("POST /join", { code: course.joinCode, name });
  return { key, instructor, course, lab, enrol };
}
