import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { type Child, childNodes } from "../../dossier/tree";

const writer = unified().use(rehypeStringify).freeze();

export const serialise = (nodes: Child): string => writer.stringify({ type: "root", children: childNodes(nodes) });
