import type { APIRequestContext, Page } from "@playwright/test";
import { button, grade, link, openAs, signIn } from "./controls";
import { expect, review, test } from "./harness";
import { client, newClass, newKey, SECURED } from "./tenants";
import { WorkspacePage } from "./workspace";

test.use(SECURED);

async function openLab(page: Page, request: APIRequestContext, content: object) {
  const { lab, enrol } = await newClass(request, content);
  const { token } = await enrol("Student 1");
  await openAs(page, token, `labs/${lab.id}`);
  const saved = async () => (await client(request, token)(`GET /labs/${lab.id}/work`)).files["main.c"];
  return { ide: new WorkspacePage(page), saved };
}

async function secondTab(page: Page): Promise<WorkspacePage> {
  const tab = new WorkspacePage(await page.context().newPage());
  await tab.page.goto(page.url());
  await expect(tab.editor).toBeVisible();
  return tab;
}

test("work outlasts an outage, and a late submission is marked", async ({ page, request, refused }) => {
  const { ide, saved } = await openLab(page, request, { template: "adc-pwm", due: "2020-01-01T12:00:00Z" });
  await ide.run();
  await page.clock.install();
  let outage: { status: number; json?: object } | "gone" | undefined;
  await page.route("**/work", (route) => {
    if (!outage || !route.request().postData()?.includes("files")) return route.fallback();
    return outage === "gone" ? route.abort("connectionrefused") : route.fulfill(outage);
  });
  const problem = (status: number, detail: string) => ({ status, json: { status, detail } });

  for (const [trouble, told] of [
    [problem(503, "The database cannot be reached."), "The database cannot be reached."],
    [problem(507, "The database's disk is full."), "The database's disk is full."],
    ["gone", "The service does not answer."],
  ] as const) {
    outage = trouble;
    await ide.write(`// ${told}`);
    await expect(page.getByRole("alert")).toContainText(`only in this browser. ${told}`);
    outage = undefined;
    await page.clock.fastForward(5000);
    await expect(page.getByRole("alert")).toBeHidden();
    expect(await saved()).toBe(`// ${told}`);
    await refused(trouble === "gone" ? "ERR_CONNECTION_REFUSED" : trouble.status);
  }

  await test.step("what is still unsaved on leaving is offered on coming back", async () => {
    outage = { status: 502 };
    await ide.write("int main(void) { for (;;) {} }");
    await expect(page.getByRole("alert")).toContainText("status 502");
    await link(page, "Labs").click();
    await page.getByRole("link", { name: /^Open/ }).click();
    await expect(button(page, "Restore them")).toBeVisible();
    outage = undefined;
    await button(page, "Restore them").click();
    await expect.poll(saved).toBe("int main(void) { for (;;) {} }");
    await refused(502);
  });

  await button(page, "Submit").click();
  await expect(grade(page)).toContainText("0 / 10Submitted late");
});

test("two tabs on one lab overwrite nothing unasked", async ({ page, request, refused }) => {
  const { ide: first, saved } = await openLab(page, request, { template: "gpio" });
  const second = await secondTab(page);
  await first.write("// shared\n// first");
  await expect.poll(saved).toBe("// shared\n// first");

  await second.write("// shared\n// second");
  await refused(412);
  await expect(second.page.getByRole("alert")).toContainText("in another tab");
  await second.button("Compare").click();
  await expect(second.page.getByRole("dialog").locator("mark")).toHaveText(["// second", "// first"]);
  await review(second.page, "lab-conflict");
  await second.button("Close").click();
  expect(await saved()).toBe("// shared\n// first");

  await second.button("Keep this version").click();
  await expect.poll(saved).toBe("// shared\n// second");
  // Under test, every tab has the focus all the time.
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(first.editor).toContainText("// second");
});

test("two tabs on one project follow each other, and one that has missed the news keeps both", async ({
  page,
  request,
}) => {
  await openAs(page, await newKey(request, "member", "Member 1"), "examples/blink");
  const first = new WorkspacePage(page);
  const second = await secondTab(page);
  await first.write("// first");
  await expect(second.editor).toHaveText("// first");
  await second.write("// second");
  await expect(first.editor).toHaveText("// second");

  // A tab is not told of what it writes itself.
  await page.evaluate(() => {
    const key = "sh32sim.project.example.blink";
    localStorage.setItem(key, localStorage.getItem(key)?.replace("// second", "// missed") ?? "");
  });
  await first.write("// third");
  await expect(page.getByText("Another tab had changed this project")).toBeVisible();
  await expect(second.editor).toHaveText("// third");
  await link(page, "Examples").click();
  await page.getByRole("link", { name: "(other tab)" }).click();
  await expect(first.editor).toHaveText("// missed");
});

test("an instructor's unsaved lab waits for them, and not for the next to sign in", async ({ page, request }) => {
  const { key, lab, enrol } = await newClass(request, { title: "Stored" });
  const title = page.getByLabel("Title");
  await openAs(page, key, `labs/${lab.id}/edit`);
  await title.fill("Unsaved");

  await button(page, "Sign out").click();
  await signIn(page, (await enrol("Student 1")).token);
  await expect(title).toHaveValue("Stored");

  await button(page, "Sign out").click();
  await signIn(page, key);
  await expect(title).toHaveValue("Unsaved");
});
