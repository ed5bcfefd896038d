import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";

/** Controls as a user finds and works them, on any page. */

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });

export const grade = (page: Page) => page.getByRole("status", { name: "Grade" });

/** Answers the open dialog. */
export async function confirm(page: Page, action: string): Promise<void> {
  await page.getByRole("dialog").getByRole("button", { name: action, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function downloaded(page: Page, buttonName: string): Promise<string> {
  const download = page.waitForEvent("download");
  await button(page, buttonName).click();
  return readFileSync(await (await download).path(), "utf8");
}

export async function signIn(page: Page, key: string): Promise<void> {
  await page.getByLabel("API key").fill(key);
  await button(page, "Sign in").click();
  await expect(button(page, "Sign out")).toBeVisible();
}

export async function openAs(page: Page, key: string, route: string): Promise<void> {
  await page.goto(`/#/${route}`);
  await signIn(page, key);
}
