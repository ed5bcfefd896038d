import type { Page } from "@playwright/test";
import { button } from "./controls";
import { expect } from "./harness";

/** The workspace as a user finds their way in it. */
export class WorkspacePage {
  constructor(readonly page: Page) {}

  get state() {
    return this.page.getByRole("status", { name: "State" });
  }

  get editor() {
    return this.page.locator(".cm-content");
  }

  get terminal() {
    return this.page.locator(".xterm-rows");
  }

  get currentLine() {
    return this.page.locator(".line-current");
  }

  button(name: string) {
    return button(this.page, name);
  }

  figure(name: "Time" | "Cycles" | "Clock") {
    return this.page.locator(".readout dl > div", { hasText: name }).locator("dd");
  }

  async open(example: string): Promise<void> {
    await this.page.goto(`/#/examples/${example}`);
    await expect(this.editor).toBeVisible();
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
  }

  async run(): Promise<void> {
    const started = this.page.waitForResponse(/\/resume$/);
    await this.button("Run").click();
    await started;
    await expect(this.state).toContainText("Running");
  }

  /** Replaces the text of the open file. */
  async write(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.insertText(text);
  }

  /** Selects the first place that has a text, with the editor's search. */
  async find(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+Home");
    await this.page.keyboard.press("ControlOrMeta+f");
    await this.page.getByRole("textbox", { name: "Find" }).pressSequentially(text);
    await this.page.keyboard.press("Enter");
    await this.page.keyboard.press("Escape");
  }

  async replace(text: string, by: string): Promise<void> {
    await this.find(text);
    await this.page.keyboard.insertText(by);
  }

  /** Clicks the gutter beside the line that has a text. */
  async toggleBreakpoint(text: string): Promise<void> {
    await this.find(text);
    const line = await this.page.locator(".cm-activeLine").boundingBox();
    const gutter = await this.page.locator(".mark-gutter").boundingBox();
    await this.page.mouse.click((gutter?.x ?? 0) + 10, (line?.y ?? 0) + 10);
  }

  async type(text: string): Promise<void> {
    await this.page.locator(".xterm-screen").click();
    await this.page.keyboard.type(text);
  }
}
