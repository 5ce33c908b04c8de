// The least that any PDF needs: start the browser that Probatum uses, and print a page once.
import { readFileSync } from "node:fs";
import { launchBrowser } from "../src/publish/browser/launch";

const browser = await launchBrowser();
const page = await browser.newPage();
await page.setJavaScriptEnabled(false);
await page.emulateMediaType("print");
await page.setContent(readFileSync(process.argv[2], "utf8"));
await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false });
await browser.close();
