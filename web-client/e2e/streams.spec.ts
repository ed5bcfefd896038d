import type { WebSocketRoute } from "@playwright/test";
import { downloaded } from "./controls";
import { expect, review, test } from "./harness";
import { WorkspacePage } from "./workspace";

/** The numbers that stand alone on the terminal's lines. */
const numbersOn = async (ide: WorkspacePage) => (await ide.terminal.innerText()).match(/^\d+$/gm)?.map(Number) ?? [];

/** Each action needs the page's thread, so none gets through a page that is choked. */
async function expectResponsive(ide: WorkspacePage) {
  await ide.editor.press("ControlOrMeta+End");
  await ide.page.keyboard.type("// still here");
  await expect(ide.editor).toContainText("// still here");
  await ide.button("Pause").click();
  await expect(ide.state).toHaveText("Paused");
}

test("after a dropped connection it catches up, even on more than the service's events hold", async ({ page }) => {
  let open: WebSocketRoute | undefined;
  let down = false;
  const frames: string[] = [];
  await page.routeWebSocket(/stream/, (socket) => {
    if (down) return socket.close();
    open = socket;
    socket.connectToServer().onMessage((frame) => {
      frames.push(String(frame));
      socket.send(frame);
    });
  });
  const ide = new WorkspacePage(page);
  await ide.open("blink");
  await ide.write(`#include <stdio.h>
#include "board.h"
int main(void) {
    clock_init(); console_init(); led_init();
    puts("0");
    console_get();
    for (int line = 1; line <= 1000; line++) {
        printf("%d\\n", line);
        for (int pin = 0; pin < 32; pin++) pin_output(GPIOD, pin / 2, pin % 2);
        delay_ms(1);
    }
    led_toggle();
    for (;;) console_put(console_get());
}`);
  await ide.run();
  await expect(ide.terminal).toContainText("0");

  down = true;
  await open?.close();
  await expect(ide.state).toHaveText("Reconnecting");
  const [{ id }] = await (await page.request.get("/api/v1/instances")).json();
  await page.request.post(`/api/v1/instances/${id}/uart/0`, { data: "g" });
  await expect.poll(async () => (await page.request.get(`/api/v1/instances/${id}/uart/0`)).text()).toContain("1000");
  await ide.type("typed offline");

  down = false;
  await expect(ide.terminal).toContainText("typed offline");
  await expect(page.getByRole("img", { name: "LED led: 100%" })).toBeVisible();
  expect(frames.join()).toContain('"gap"');
  const lines = Array.from({ length: 1001 }, (_, line) => `${line}\n`).join("");
  expect(await downloaded(page, "Save the output")).toBe(`${lines}typed offline`);
});

test("the analyser measures a blink, and a 1 MHz pin beside it leaves the page responsive", async ({ page }) => {
  const ide = new WorkspacePage(page);
  await ide.open("pca-square");
  await ide.replace("500000", "1000000");
  await ide.replace("idle_forever();", "led_init(); tick_init(10); for (;;) { idle(); led_toggle(); }");
  await ide.run();
  await ide.tab("Analyser");
  const channel = (pin: string) => page.getByRole("listitem").filter({ hasText: pin });
  await expect(channel("PC0")).toContainText("5 Hz, 50%");
  await expect(ide.button("PC7: P0CEX0, fast")).toBeVisible();
  await review(page, "analyser");

  await ide.button("Capture").click();
  await expect(ide.button("Live")).toHaveAttribute("aria-pressed", "false");
  await expect(channel("PC7")).toContainText("1 MHz, 50%");
  await page.getByRole("application").press("a");
  await page.keyboard.press("b");
  await expect(page.getByLabel("Cursors")).toHaveText("A to B: 500 ns (2 MHz)");
  await review(page, "analyser-capture");
  await expectResponsive(ide);

  const vcd = await downloaded(page, "VCD");
  const code = /\$var wire 1 (\S+) PC7 /.exec(vcd)?.[1];
  const rises = [...vcd.matchAll(/#(\d+)\n1(\S+)\n/g)]
    .filter((rise) => rise[2] === code)
    .map((rise) => Number(rise[1]));
  expect((rises.at(-1) ?? 0) - (rises.at(-2) ?? 0)).toBe(1000);
});

test("a flooding UART leaves the page responsive, and the terminal ends where the output does", async ({ page }) => {
  const ide = new WorkspacePage(page);
  await ide.open("hello");
  await ide.write(`#include "board.h"
int main(void) {
    clock_init(); console_init(); console_open(UART0, 2250000);
    for (unsigned line = 0;; line++) {
        IWDT->CLR = IWDT_FEED;
        console_print_number(line);
        console_put('\\n');
    }
}`);
  await page.getByLabel("Speed").selectOption("max");
  await ide.run();
  // Some 600 KB, which is more than the page or the service keeps.
  await expect.poll(async () => (await numbersOn(ide))[0], { timeout: 120_000 }).toBeGreaterThan(100_000);
  await expectResponsive(ide);

  const [{ id }] = await (await page.request.get("/api/v1/instances")).json();
  const sent = (await (await page.request.get(`/api/v1/instances/${id}/uart/0`)).text()).split("\n").slice(-5, -1);
  await expect.poll(() => numbersOn(ide)).toEqual(expect.arrayContaining(sent.map(Number)));
});
