import puppeteer from "puppeteer-core";
import { findBrowsers } from "../../harness/graphics/raster/find-browser.ts";

/** A browser for looking at reports. Close it when the file's tests end. */
export async function openBrowser() {
  const [executablePath] = await findBrowsers(undefined);
  const args = ["--no-sandbox", "--no-zygote", "--disable-gpu", "--disable-background-networking", "--no-proxy-server"];
  return puppeteer.launch({ executablePath, args, pipe: true, defaultViewport: { width: 1440, height: 860 } });
}

/** A page with helpers. `faults` collects its script errors and the files that it could not load. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "requestfailed",
    (request) => request.failure().errorText === "net::ERR_ABORTED" || faults.push(request.url()),
  );
  await page.goto(url);
  return Object.assign(page, {
    faults,
    texts: (selector) => page.$$eval(selector, (elements) => elements.map((element) => element.textContent)),
    shows: (selector, text) =>
      page.waitForFunction(
        (where, what) => document.querySelector(where)?.textContent.includes(what),
        {},
        selector,
        text,
      ),
  });
}
