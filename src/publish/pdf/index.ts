import type { Browser, Page } from "puppeteer-core";
import type { Dossier } from "../../dossier/document";
import { launchBrowser } from "../browser/launch";
import { renderHtml } from "../html";
import type { PdfAttachment } from "./finish";

export { NoBrowserError } from "../browser/error";
export type { PdfAttachment };

export interface Printer {
  /** The same dossier and attachments always give the same bytes. Several may be printed at once. */
  print(dossier: Dossier, options?: { readonly attachments?: readonly PdfAttachment[] }): Promise<Uint8Array>;
  close(): Promise<void>;
}

const printPages = (page: Page) =>
  page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false, timeout: 0 });

/** Runs in the page. */
function fillPageNumbers(pages: [string, number][], count: number): void {
  const pageOf = new Map(pages);
  for (const gap of document.querySelectorAll<HTMLElement>("main .page")) {
    gap.textContent = String(gap.dataset.pageOf ? (pageOf.get(gap.dataset.pageOf) ?? "") : count);
  }
}

async function print(browser: Browser, dossier: Dossier, attachments: readonly PdfAttachment[]): Promise<Uint8Array> {
  const page = await browser.newPage();
  try {
    await page.emulateMediaType("print");
    await page.setContent(renderHtml(dossier), { timeout: 0 });
    // A face that only a margin uses would not be loaded in time.
    await page.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())).then(() => {}));
    const [draft, { finishPdf, openPdf }, { destinationsOf }] = await Promise.all([
      printPages(page),
      import("./finish"),
      import("./destinations"),
    ]);
    const first = await openPdf(draft);
    const pages = [...destinationsOf(first)].map(([id, { page }]): [string, number] => [id, page + 1]);
    await page.evaluate(fillPageNumbers, pages, first.getPageCount());
    return await finishPdf(await openPdf(await printPages(page)), dossier, attachments);
  } finally {
    await page.close().catch(() => {});
  }
}

/** Starts a browser, or throws NoBrowserError. */
export async function openPrinter(): Promise<Printer> {
  const browser = await launchBrowser();
  return {
    print: (dossier, { attachments = [] } = {}) => print(browser, dossier, attachments),
    close: () => browser.close(),
  };
}
