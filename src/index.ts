export { VERSION } from "./installation";
