import type { Element } from "hast";
import type { Compiled } from "../compile";
import type { Dossier } from "./document";
import { assemble } from "./frame/assemble";
import { chapter } from "./frame/chapter";
import { layoutOf } from "./profile";
import type { Edition } from "./report";
import type { Context } from "./section";
import { SECTIONS } from "./sections";
import { createTools } from "./toolkit";
import { Voice } from "./toolkit/voice";

/** A study's dossier in one profile and language. Throws TemplateError for a fault in the laboratory's templates. */
export function composeDossier(compiled: Compiled, { profile, language }: Edition, _: unknown): Dossier {
  const { study, assessment } = compiled;
  const voice = new Voice(language, layoutOf(profile), study.templates.phrases[language]);
  let topic = "";
  const tools = createTools(voice, { templates: study.templates.sections, topic: () => topic });
  const { nodes, say } = tools;
  const appendices: Element[] = [];
  const context: Context = {
    ...compiled,
    tools,
    appendix(name, title, content) {
      const section = chapter("appendix", name, nodes(title), nodes(content));
      appendices.push(section);
      return section;
    },
  };
  const body = Object.entries(SECTIONS).flatMap(([name, write]) => {
    topic = name;
    const written = write(context);
    return written
      ? [chapter("body", name, nodes(written.title ?? say(`sections.${name}`)), nodes(written.content))]
      : [];
  });
  const { title, laboratory, document, simulated } = study;
  const cover = {
    kind: say(`cover.${study.method.mode}`),
    title,
    laboratory,
    document,
    simulated,
    draft: assessment.draft,
  };
  return assemble(cover, { body, appendices }, voice, tools);
}
