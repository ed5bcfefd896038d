import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, confirm, downloaded, grade, link, openAs } from "./controls";
import { expect, review, test } from "./harness";
import { ROOT } from "./service";
import { client, newClass, newKey, SECURED } from "./tenants";
import { WorkspacePage } from "./workspace";

test.use(SECURED);

const GPIO_LAB = "GPIO: a push-button light";
const HTML_NAME = "<img src=x onerror=alert(1)>";
const HTML_OUTPUT = "<script>alert(2)</script>";

const printing = (code: string, text: string) =>
  `#include <stdio.h>\n${code}`.replace("clock_init();", `clock_init();\n    console_init();\n    puts("${text}");`);
const gpio = (version: string) => readFileSync(join(ROOT, `firmware/labs/gpio/${version}/main.c`), "utf8");

test("an instructor and a student go through a whole lab", async ({ page, newPage, request, refused }) => {
  test.slow();
  const student = await newPage();
  const teaching = new WorkspacePage(page);
  const working = new WorkspacePage(student);
  let joinLink = "";

  await test.step("the instructor creates a class, and adds a ready-made lab", async () => {
    await openAs(page, await newKey(request, "instructor", "Instructor 1"), "classes");
    await expect(page.getByText("No classes yet")).toBeVisible();
    await review(page, "classes-empty");
    await button(page, "New class").click();
    await page.keyboard.type("Embedded systems\n");
    await button(page, `Add ${GPIO_LAB}`).click();
    await expect(page.getByRole("list", { name: "Labs" })).toContainText("0 of 0 students submitted");
    await review(page, "class-labs");
    await page.getByRole("button", { name: /^Invite/ }).click();
    joinLink = await page.getByLabel("Link to join").inputValue();
    await review(page, "class-invitation");
    await page.keyboard.press("Escape");
  });

  await test.step("and imports a roster that Excel saved in UTF-16", async () => {
    await teaching.tab("Students");
    await button(page, "Import a roster").click();
    const choose = (text: string) =>
      page
        .getByRole("dialog")
        .locator("[type=file]")
        .setInputFiles({ name: "roster.csv", mimeType: "text/csv", buffer: Buffer.from(`\uFEFF${text}`, "utf16le") });
    await choose("Name\tStudent number\r\n\t007\r\n");
    await button(page, "Import").click();
    await refused(400);
    await expect(page.getByRole("alert")).toHaveText("Line 2 of the roster has no name.");
    await review(page, "roster-import");
    await choose("Name\tStudent number\r\n学生 2\t007\r\n=1+2\t008\r\n");
    await confirm(page, "Import");
    const code = await page.getByRole("row", { name: "学生 2" }).locator("code").innerText();
    const codes = await downloaded(page, "Download codes");
    expect(codes).toContain(`"学生 2","007\t","","${code}"`);
    expect(codes).toContain(`"'=1+2"`);
    await review(page, "class-students");
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".slips").getByText(code)).toBeVisible();
    await expect(page.getByRole("main")).toBeHidden();
    await page.emulateMedia({ media: "screen" });
  });

  await test.step("a student joins by the link, and reads the task", async () => {
    await student.goto(joinLink);
    await student.getByLabel("Your name").fill(HTML_NAME);
    await button(student, "Join").click();
    await button(student, "Continue").click();
    await expect(student.getByText("Not submitted")).toBeVisible();
    await link(student, `Open ${GPIO_LAB}`).click();
    await expect(student.getByRole("listitem").filter({ hasText: "The LED is off at the start." })).toBeVisible();
    await expect(student.getByText("2 hidden scenarios · 6 points")).toBeVisible();
    await review(student, "lab-task");
  });

  await test.step("code that does not compile is not submitted", async () => {
    await working.write("int main(void) { return nothing; }");
    await button(student, "Submit").click();
    await refused(422);
    await expect(student.locator(".line-error")).toContainText("nothing");
    await button(student, "Dismiss").click();
  });

  await test.step("the starter code earns a point, and the student sees why a visible scenario fails", async () => {
    await working.write(printing(gpio("starter"), HTML_OUTPUT));
    await button(student, "Submit").click();
    await expect(grade(student)).toContainText("1 / 10");
    await expect(student.locator(".marks pre")).toHaveText([/^Step 5 .*expect-pin.*<script>alert\(2\)<\/script>/s]);
    await expect(student.locator(".marks")).not.toContainText("Each press counts once");
    await review(student, "lab-results");
  });

  await test.step("the work is saved, and runs", async () => {
    await working.write(printing(gpio("solution"), HTML_OUTPUT));
    await expect(student.getByText("Saved", { exact: true })).toBeVisible();
    await student.reload();
    await expect(working.editor).toContainText("was_pressed");
    await working.run();
    await expect(working.terminal).toContainText(HTML_OUTPUT);
  });

  const light = (percent: number) => ({ name: `LED light: ${percent}%`, exact: true });
  async function press(bench: WorkspacePage, until: number) {
    await bench.button("Button button").hover();
    await bench.page.mouse.down();
    await expect(bench.page.getByRole("img", light(until))).toBeVisible();
    await bench.page.mouse.up();
  }

  await test.step("the instructor sees the board in the grid, and watches it", async () => {
    await teaching.tab("Boards");
    const seat = page.getByRole("link", { name: HTML_NAME });
    await expect(seat).toContainText("Running");
    await expect(seat.locator("pre")).toHaveText(HTML_OUTPUT);
    await seat.click();
    await expect(teaching.editor).toContainText("was_pressed");
    await expect(teaching.state).toContainText("Running");
    await press(working, 100);
    await expect(page.getByRole("img", light(100))).toBeVisible();
    await expect(teaching.button("Run")).toBeHidden();
    await review(page, "watch");
  });

  await test.step("a fork starts with the light on, and leaves the student's board alone", async () => {
    await link(page, "Fork").click();
    await expect(teaching.button("Pause")).toBeEnabled();
    await expect(page.getByRole("img", light(100))).toBeVisible();
    await press(teaching, 0);
    await review(page, "fork");
    await expect(student.getByRole("img", light(100))).toBeVisible();
    await link(page, "Boards").click();
  });

  await test.step("the solution earns full marks", async () => {
    await button(student, "Submit").click();
    await expect(grade(student)).toContainText("10 / 10");
    await review(student, "lab-passed");
    await student.getByRole("button", { name: /\b1 \/ 10$/ }).click();
    await button(student, "Load this submission's code").click();
    await confirm(student, "Load");
    await expect(working.editor).toContainText("Read the button");
    await link(student, "Labs").click();
    await expect(student.getByText("You have 10 of 10 points")).toBeVisible();
    await review(student, "student-labs");
  });

  await test.step("the instructor exports the grades, and reads a submission", async () => {
    await teaching.tab("Grades");
    await expect(page.getByRole("row", { name: HTML_NAME })).toContainText("10 / 10");
    await review(page, "grades");
    const sheet = await downloaded(page, "Export CSV");
    expect(sheet).toMatch(/^\uFEFFName,/);
    expect(sheet).toContain(`${HTML_NAME},,,10,,10`);
    await link(page, "10 / 10").click();
    await expect(link(page, "Open")).toHaveCount(2);
    await review(page, "submissions");
    await link(page, "Open").last().click();
    await expect(page.locator(".marks li", { hasText: "Each press counts once" })).toContainText("expected");
    await expect(teaching.editor).toContainText("Read the button");
    expect(await downloaded(page, "Download the output of A press turns it on")).toContain(HTML_OUTPUT);
    await review(page, "submission");
  });

  for (const each of [page, student]) await expect(each.locator("img[src=x]")).toHaveCount(0);
});

test("an instructor writes a lab, and each mistake shows where it is", async ({ page, request, refused }) => {
  const { key, instructor, course } = await newClass(request, { template: "uart" });
  const ide = new WorkspacePage(page);
  const stored = async () => (await instructor(`GET /classes/${course.id}/labs`))[1];
  await openAs(page, key, `classes/${course.id}/new-lab`);

  await page.getByLabel("Title").fill("Blink");
  await page.getByLabel(/^Due/).fill("2040-05-01T23:59");
  const task = `# Blink\n\nUse **PC0** &amp; \`a<b\`, within 5 &micro;s. [Link](javascript:alert(3))\n\n${HTML_NAME}`;
  await page.getByLabel("Text, in Markdown").fill(task);
  await expect(page.getByRole("region", { name: "Preview" }).locator("p")).toHaveText([
    "Use PC0 & a<b, within 5 µs. [Link](javascript:alert(3))",
    HTML_NAME,
  ]);
  await review(page, "editor-task");

  await ide.tab("Starter code and board");
  await ide.tab("board.yaml");
  await ide.write("devices:\n  - {type: lamp, pin: PC0}\n");
  await ide.tab("Scenarios");
  await button(page, "Add a scenario").click();
  await button(page, "Add a scenario").click();
  const second = page.getByRole("group", { name: "Scenario 2" });
  await second.getByLabel("Points").fill("4");
  await second.getByLabel("Hidden").check();
  await second.locator(".cm-content").fill("steps:\n  - delay: 1ms\n  - wait-pn: PC0\n");

  await button(page, "Save").click();
  await refused(400);
  await expect(page.getByRole("alert")).toContainText(/^board.yaml: .*lamp/);
  await review(page, "editor-code");
  await ide.tab("board.yaml");
  await ide.replace("lamp", "led");

  await button(page, "Save").click();
  await refused(400);
  await expect(second.getByRole("alert")).toContainText("wait-pin");
  await expect(second.locator(".line-error")).toContainText("wait-pn");
  await review(page, "editor-scenarios");
  await second.locator(".cm-content").fill("steps:\n  - wait-serial: Hello\n");

  await test.step("a look at another page loses nothing", async () => {
    await link(page, "Labs").click();
    await link(page, "New lab").click();
    await button(page, "Save").click();
    await expect(page.getByRole("listitem").filter({ hasText: "Blink" })).toContainText("Due 1 May 2040, 23:59");
    expect(await stored()).toMatchObject({
      task,
      maxPoints: 5,
      hiddenScenarios: 1,
      board: expect.stringMatching("led"),
    });
  });

  await test.step("the due date can be taken away, and a change made elsewhere is not replaced unasked", async () => {
    await link(page, "Edit").last().click();
    await expect(page.getByLabel(/^Due/)).toHaveValue("2040-05-01T23:59");
    await page.getByLabel(/^Due/).clear();
    await instructor(`PATCH /labs/${(await stored()).id}`, { task: "Changed elsewhere" });
    await button(page, "Save").click();
    await refused(412);
    await expect(page.getByRole("alert")).toContainText("changed elsewhere");
    await button(page, "Save").click();
    await button(page, "Delete Blink").waitFor();
    expect(await stored()).not.toHaveProperty("due");
  });

  await button(page, "Delete Blink").click();
  await confirm(page, "Delete");
  expect(await stored()).toBeUndefined();
});

test("a student submits an image, and loses their key with their code", async ({ page, newPage, request, refused }) => {
  const scenarios = [{ name: "It greets", scenario: "steps: [wait-serial: Hello]" }];
  const { key, course, lab, enrol } = await newClass(request, { title: "Greeting", acceptsImages: true, scenarios });
  const student = await newPage();
  await openAs(student, (await enrol("Student 1")).token, `labs/${lab.id}`);
  await student.locator("[type=file]").setInputFiles(join(ROOT, "firmware/examples/hello/hello.elf"));
  await expect(new WorkspacePage(student).terminal).toContainText("Hello");
  await button(student, "Submit").click();
  await expect(grade(student)).toContainText("1 / 1");
  await link(student, "Labs").click();

  await openAs(page, key, `labs/${lab.id}/submissions`);
  await link(page, "Open").click();
  await expect(page.getByText("submitted as an image")).toBeVisible();

  await page.goto(`/#/classes/${course.id}/students`);
  await page.getByRole("button", { name: /^Invite/ }).click();
  await page.getByLabel("Anyone with the code may join").uncheck();
  await expect(page.getByText("The class is closed")).toBeVisible();
  await page.keyboard.press("Escape");
  await student.goto("about:blank");
  await button(page, "New code for Student 1").click();
  await confirm(page, "New code");

  await student.goto(`/#/join/${await page.getByRole("table").locator("code").innerText()}`);
  await refused(401);
  await button(student, "Join").click();
  await expect(student.getByText("You have 1 of 1 point")).toBeVisible();
});

test("the grid of 30 boards streams only those in sight", async ({ page, request }) => {
  const { key, course, lab, enrol } = await newClass(request, { template: "gpio" });
  for (let number = 1; number <= 30; number++) {
    const student = client(request, (await enrol(`Student ${String(number).padStart(2, "0")}`)).token);
    const { id } = await student("POST /instances", { firmwareId: "hello", board: lab.board });
    await student(`POST /instances/${id}/run`, { for: "20ms" });
    await student(`PATCH /labs/${lab.id}/work`, { instanceId: id });
  }
  let streams = 0;
  page.on("websocket", (socket) => {
    streams++;
    socket.on("close", () => streams--);
  });
  await openAs(page, key, `classes/${course.id}/boards`);
  const output = (name: string) => page.getByRole("link", { name }).locator("pre");

  await expect(page.getByRole("heading", { name: "30 of 30 on" })).toBeVisible();
  await expect(output("Student 01")).toContainText("Hello");
  await review(page, "boards");
  // Three rows of five fit the window.
  expect(streams).toBeLessThanOrEqual(15);

  await output("Student 30").scrollIntoViewIfNeeded();
  await expect(output("Student 30")).toContainText("Hello");
  await page.getByRole("searchbox").fill("t 07");
  await expect.poll(() => streams).toBe(1);
});
