import type { Element, ElementContent } from "hast";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { type Processor, unified } from "unified";
import { h, text } from "../tree";

const SAFE_LINK = /^(https?:\/\/|mailto:)/i;

/** Markup that looks like HTML stays text, and indentation means nothing outside lists. */
function dialect(this: Processor): undefined {
  this.data("micromarkExtensions", [gfmTable(), { disable: { null: ["htmlFlow", "htmlText", "codeIndented"] } }]);
  this.data("fromMarkdownExtensions", [gfmTableFromMarkdown()]);
}

const processor = unified().use(remarkParse).use(dialect).use(remarkRehype).freeze();

function madeSafe(node: ElementContent): ElementContent[] {
  if (node.type !== "element") return [node];
  const { tagName, properties } = node;
  if (tagName === "img") return [text(String(properties.alt ?? ""))];
  const children = node.children.flatMap(madeSafe);
  if (tagName === "a" && !SAFE_LINK.test(String(properties.href))) return children;
  const element: Element = { type: "element", tagName, properties, children };
  return [tagName === "table" ? h("figure.table.prose", h("div.sheet", element)) : element];
}

/** Markdown as blocks that can load nothing and run nothing. */
export function parseMarkdown(source: string): ElementContent[] {
  const { children } = processor.runSync(processor.parse(source));
  return children.flatMap((node) => (node.type === "element" ? madeSafe(node) : []));
}
