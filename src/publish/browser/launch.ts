import type { Browser } from "puppeteer-core";
import { Obstacle } from "../../diagnostics/refusal";
import { type Candidate, candidates } from "./candidates";

const FLAGS = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--disable-quic",
  "--disable-component-update",
  "--font-render-hinting=none",
  "--lang=en-US",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];
const NO_SANDBOX = ["--no-sandbox", "--no-zygote"];

async function start({ path, shell, env }: Candidate, flags: readonly string[]): Promise<Browser> {
  const { launch } = await import("puppeteer-core");
  return launch({
    executablePath: path,
    headless: shell ? "shell" : true,
    // The browser quits when its pipe closes, so it cannot outlive a build that is killed.
    pipe: true,
    args: [...FLAGS, ...flags],
    env: { ...process.env, ...env },
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
    waitForInitialPage: false,
    protocolTimeout: 0,
  });
}

/** Chromium's sandbox refuses to run as root, and cannot where Linux denies user namespaces, as Ubuntu's CI does. */
async function startSafely(candidate: Candidate): Promise<Browser> {
  if (process.getuid?.() === 0) return start(candidate, NO_SANDBOX);
  try {
    return await start(candidate, []);
  } catch (error) {
    if (process.platform !== "linux") throw error;
    return start(candidate, NO_SANDBOX);
  }
}

export async function launchBrowser(): Promise<Browser> {
  const reasons: string[] = [];
  for (const candidate of candidates()) {
    try {
      return await startSafely(await candidate());
    } catch (error) {
      reasons.push(
        String(error instanceof Error ? error.message : error)
          .split("\n", 1)
          .join(""),
      );
    }
  }
  throw new Obstacle(reasons.length ? "browser.failed" : "browser.none", { reasons });
}
