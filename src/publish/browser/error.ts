import type { Phrase } from "../../diagnostics/finding";
import { Wording } from "../../language/wording";

/** No browser could be started. The message, in English, says what to install; `phrase` says it in any language. */
export class NoBrowserError extends Error {
  readonly phrase: Phrase;

  constructor(reasons: readonly string[]) {
    const phrase = { key: reasons.length ? "browser.failed" : "browser.none", values: { reasons } };
    super(new Wording("en").spell(phrase));
    this.name = "NoBrowserError";
    this.phrase = phrase;
  }
}
