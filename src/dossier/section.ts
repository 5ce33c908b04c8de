import type { Element } from "hast";
import type { Compiled } from "../compile";
import type { AddressPattern } from "../study/address";
import type { Content, Tools } from "./toolkit";

/** What a section is written from and with. */
export interface Context extends Compiled {
  readonly tools: Tools;
  /** Adds an appendix. In a gap of a phrase, the element stands for its letter. */
  appendix(name: string, title: Content, content: Content): Element;
}

/** A line of the summary page. */
export interface Headline {
  readonly characteristic: Content;
  /** Short enough for one or two lines, however many analytes there are. */
  readonly result: Content;
  /** The beginnings of the addresses that it speaks for, without `experiments.<id>`. Their criteria stand beside it. */
  readonly covers: readonly AddressPattern[];
}

export interface Written {
  /** By default the phrase `sections.<name>`. */
  readonly title?: Content;
  /** The author's `notes` on the section are added after it. */
  readonly content: Content;
  readonly headlines?: readonly Headline[];
}

/** Undefined if the study has nothing for it. */
export type Section = (context: Context) => Written | undefined;
