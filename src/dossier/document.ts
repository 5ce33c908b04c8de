import type { Element, ElementContent } from "hast";
import type { Language } from "../diagnostics/finding";
import type { Day } from "../study/model";
import type { Layout } from "./profile";
import type { Voice } from "./toolkit/voice";

export interface OutlineEntry {
  readonly id: string;
  readonly level: number;
  /** "2.1" or "Annex A"; empty for a heading without a number. */
  readonly label: string;
  readonly title: readonly ElementContent[];
}

/** What stands in the margins of every page. */
export interface PageMarks {
  /** The laboratory. */
  readonly owner: string;
  /** The document's number and revision. */
  readonly identity: string;
  /** DRAFT, and that the data are simulated. */
  readonly warnings: readonly string[];
  /** With the gaps {page} and {pages}. */
  readonly pageNumber: string;
}

/** A finished document, from which every format is written. docs/extending.md lists the elements of its tree. */
export interface Dossier {
  readonly title: string;
  readonly language: Language;
  readonly date?: Day;
  readonly layout: Layout;
  /** For whatever a writer adds in words. */
  readonly voice: Voice;
  readonly marks: PageMarks;
  /** One `section` for the title page and one for each top heading. */
  readonly sections: readonly Element[];
  readonly outline: readonly OutlineEntry[];
  readonly contentsTitle: string;
}
