import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.mjs";

const PHONE = { width: 360, height: 740 };

/**
 * Starts a browser for one test file, and gives a function that opens a local file at phone width. The test then
 * fails on any other request, script error, dialog or complaint in the console, and if the page scrolls sideways.
 */
export function phoneBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (path, options = {}) => {
    const address = pathToFileURL(path).href;
    const page = await browser.newPage({ viewport: PHONE, offline: true, ...options });
    const faults = [];
    // A blob is made by the page itself, for a worker or a download.
    const isOwn = (url) => url === address || url.startsWith("blob:");
    page.on("request", (request) => isOwn(request.url()) || faults.push(`request for ${request.url()}`));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("dialog", (dialog) => {
      faults.push("a dialog opened");
      return dialog.dismiss();
    });
    onTestFinished(async () => {
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      await page.close();
      expect(faults).toEqual([]);
      expect(width).toBeLessThanOrEqual((options.viewport ?? PHONE).width);
    });
    await page.goto(address);
    return page;
  };
}

/** For each plot, the last value that Chart.js holds under each label. */
export const plottedValues = (page) =>
  page.$$eval("canvas", (canvases) =>
    canvases.map((canvas) =>
      Object.fromEntries(Chart.getChart(canvas).data.datasets.map(({ label, data }) => [label, data.at(-1)?.y])),
    ),
  );
