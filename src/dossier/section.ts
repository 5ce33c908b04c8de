import type { Element } from "hast";
import type { Compiled } from "../compile";
import type { AddressPattern } from "../study/address";
import type { Names } from "./parts/names";
import type { Content, Tools, View } from "./toolkit";

/** What a section is written from and with. */
export interface Context extends Compiled {
  readonly tools: Tools;
  readonly names: Names;
  /** A document in the form of a research report has an introduction, and an unnumbered conclusion. */
  readonly researchReport: boolean;
  /** Adds an appendix. In a gap of a phrase, the element stands for its letter. */
  appendix(name: string, content: Content): Element;
}

/** A line of the summary page. */
export interface Headline {
  readonly characteristic: Content;
  /** Short enough for one or two lines, however many analytes there are. */
  readonly result: Content;
  /** The beginnings of the addresses that it speaks for, without `experiments.<id>`. Their criteria stand beside it. */
  readonly covers: readonly AddressPattern[];
  /** The author's own verdict on what is shown rather than computed. */
  readonly verdict?: "pass" | "fail";
}

export interface Written {
  /** By default the phrase `sections.<name>`. */
  readonly title?: Content;
  /** What templates/sections/<name>.md.hbs lays out. The author's `notes` on the section follow it. */
  readonly view: View;
  readonly headlines?: readonly (Headline | false | undefined)[];
  /** Its tables in the appendix of raw data. */
  readonly raw?: Content;
}

/** Undefined if the study has nothing for it. */
export type Section = (context: Context) => Written | undefined;
