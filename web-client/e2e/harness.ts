import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { type Service, startService } from "./service";

export { expect };

interface Fixtures {
  /** What would fail the test at its end: console errors, uncaught exceptions and requests to other hosts. */
  faults: string[];
  /** Chromium logs every refusal as a console error. This takes back those that the test has provoked. */
  refused: (statusOrError: number | string) => Promise<void>;
  /** A page for a second person, with storage of its own. */
  newPage: () => Promise<Page>;
}

function watch(context: BrowserContext, origin: string, faults: string[]): void {
  context.on("console", (message) => {
    if (message.type() === "error") faults.push(`${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (thrown) => faults.push(thrown.error().stack ?? "An exception"));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`A request to ${request.url()}`);
  });
}

export const test = base.extend<Fixtures, { environment: Record<string, string>; service: Service }>({
  environment: [{}, { scope: "worker", option: true }],
  service: [
    async ({ environment }, use) => {
      const service = await startService(environment);
      await use(service);
      await service.stop();
    },
    // The launcher may have to build first.
    { scope: "worker", timeout: 900_000 },
  ],
  baseURL: ({ service }, use) => use(service.url),
  faults: [
    async ({ context, service }, use) => {
      const faults: string[] = [];
      watch(context, service.url, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  refused: ({ faults }, use) =>
    use(async (cause) => {
      const provoked = (fault: string) => fault.includes(typeof cause === "number" ? `status of ${cause}` : cause);
      await expect.poll(() => faults.some(provoked)).toBe(true);
      faults.splice(0, faults.length, ...faults.filter((fault) => !provoked(fault)));
    }),
  async newPage({ browser, service, viewport, faults }, use) {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext({ baseURL: service.url, viewport });
      contexts.push(context);
      watch(context, service.url, faults);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },
});

/** In light and in dark: has axe check the page and, if `SCREENSHOTS` names a folder, leaves a picture of it there. */
export async function review(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    if (folder) await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    // Only the colours differ between the themes.
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
    expect.soft(serious, `axe on ${name}, ${colorScheme}`).toEqual([]);
  }
}
