import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TemplateDelegate } from "handlebars";
import { TEMPLATES } from "../../installation";
import { compileTemplate } from "./template-syntax";

const compiled = new Map<string, TemplateDelegate>();

export function builtInTemplate(name: string): TemplateDelegate {
  const file = join(TEMPLATES, "sections", `${name}.md.hbs`);
  const template = compiled.get(name) ?? compileTemplate(readFileSync(file, "utf8"));
  compiled.set(name, template);
  return template;
}
