import type { Finding, Origin, Phrase, PhraseValues } from "./finding";

/** An error in a study that shows only when its dossier is written. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(id: string, { file, line, column }: Origin, values: PhraseValues) {
    super(`${file}:${line}: ${id}`);
    this.finding = { severity: "error", id, at: { file, line, column }, values };
  }
}

/** Wrong usage, or something missing from the machine: no fault of a study. */
export class Obstacle extends Error {
  readonly phrase: Phrase;

  constructor(key: string, values: PhraseValues = {}) {
    super(key);
    this.phrase = { key, values };
  }
}
