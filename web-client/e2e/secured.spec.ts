import { signIn } from "./controls";
import { expect, review, test } from "./harness";
import { ADMIN_TOKEN, client, newKey, SECURED } from "./tenants";
import { WorkspacePage } from "./workspace";

test.use({ environment: { ...SECURED.environment, SH32SIM_BUILDS_ENABLED: "false" } });

test("with a key and no compiler, an example still runs to a breakpoint", async ({ page, request, refused }) => {
  const key = await newKey(request, "member", "Member 1");
  const addresses: string[] = [];
  page.on("websocket", (socket) => addresses.push(socket.url()));
  const ide = new WorkspacePage(page);

  await page.goto("/#/examples/echo");
  await page.getByLabel("API key").fill("not-a-key");
  await ide.button("Sign in").click();
  await refused(401);
  await expect(page.getByRole("alert")).toBeVisible();
  await review(page, "sign-in");
  await signIn(page, key);

  await page.getByText("How to turn it on").click();
  await expect(page.getByText("sh32sim.builds.enabled")).toBeVisible();
  await ide.toggleBreakpoint("queue[next_in++]");
  await ide.run();
  await expect(ide.terminal).toContainText("ready");
  await ide.type("x");
  await expect(ide.currentLine).toContainText("queue[next_in++]");
  expect(addresses).toEqual([expect.stringContaining("ticket=")]);
  expect(addresses.join()).not.toContain(key);

  await ide.replace("ready\\\\n", "changed");
  await ide.button("Run").click();
  await expect(page.getByRole("alert")).toContainText("building is off");
  await review(page, "building-off");

  await ide.button("Sign out").click();
  await expect(page.getByLabel("API key")).toBeVisible();
  await expect.poll(() => client(request, key)("GET /instances")).toEqual([]);
  await signIn(page, ADMIN_TOKEN);
});
