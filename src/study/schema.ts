// JSON Schemas for editors, from the same shapes that read a study.
import { REGISTER, STUDY } from "./sections";
import { type Fields, schemaOf } from "./shape/record";
import { DEFINITIONS, type Schema } from "./shape/shape";

const whole = (title: string, fields: Fields): Schema => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title,
  ...schemaOf(fields),
  definitions: DEFINITIONS,
});

export const studySchema = (): Schema => whole("Probatum study", STUDY);
export const registerSchema = (): Schema => whole("Probatum register", REGISTER);
