import { PDFDocument, PDFHexString, PDFString } from "pdf-lib";
import type { Dossier } from "../../dossier/document";
import { VERSION } from "../../installation";
import { addBookmarks, destinationsOf } from "./destinations";

export interface PdfAttachment {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const openPdf = (bytes: Uint8Array): Promise<PDFDocument> =>
  PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Infinity });

/** Replaces what the browser wrote of itself and of the clock. */
function describe(pdf: PDFDocument, { title, date, language }: Dossier): void {
  const { context } = pdf;
  const day = date && PDFString.of(`D:${date.replaceAll("-", "")}`);
  const program = PDFString.of(`Probatum ${VERSION}`);
  const info = context.obj({
    Title: PDFHexString.fromText(title),
    Creator: program,
    Producer: program,
    CreationDate: day || undefined,
  });
  const old = context.trailerInfo.Info && context.getObjectRef(context.lookup(context.trailerInfo.Info) ?? info);
  if (old) context.delete(old);
  context.trailerInfo.Info = context.register(info);
  context.trailerInfo.ID = undefined;
  pdf.setLanguage(language);
}

/** The printed pages with their bookmarks, description and attachments. */
export async function finishPdf(
  pdf: PDFDocument,
  dossier: Dossier,
  attachments: readonly PdfAttachment[],
): Promise<Uint8Array> {
  addBookmarks(pdf, dossier.outline, destinationsOf(pdf));
  describe(pdf, dossier);
  // Readers look attachments up in a sorted list.
  for (const { name, bytes } of attachments.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
    await pdf.attach(bytes, name);
  }
  return pdf.save({ useObjectStreams: false, updateFieldAppearances: false, objectsPerTick: Infinity });
}
