import { button, confirm, grade, link } from "./controls";
import { expect, review, test } from "./harness";

test("the single user tries a lab as its instructor, and as a student with a personal code", async ({ page }) => {
  await page.goto("/");
  await link(page, "Classes").click();
  await button(page, "New class").click();
  await page.keyboard.type("Try-out\n");
  await page.getByRole("button", { name: /^Add I2C EEPROM/ }).click();

  await link(page, "Try").click();
  await expect(button(page, "Join and try")).toBeVisible();
  await review(page, "try-out");
  await button(page, "Join and try").click();
  await button(page, "Load the solution").click();
  await confirm(page, "Load");
  await button(page, "Submit").click();
  await expect(grade(page)).toContainText("10 / 10");

  await link(page, "Labs").click();
  await page.getByRole("tab", { name: "Students" }).click();
  await button(page, "New code for Test student").click();
  await confirm(page, "New code");
  const code = await page.getByRole("table").locator("code").innerText();
  await link(page, "Classes").click();
  await expect(page.getByRole("link", { name: "Try-out" })).toBeVisible();
  await review(page, "classes");
  await page.goto(`/#/join/${code}`);
  await button(page, "Join").click();
  await expect(page.getByText("You have 10 of 10 points")).toBeVisible();

  await button(page, "Sign out").click();
  await button(page, "Delete the class").click();
  await confirm(page, "Delete");
  await expect(page.getByText("No classes yet")).toBeVisible();
});
