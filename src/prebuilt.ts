// Work that is the same on every run, such as parsing the phrases, is done once by scripts/build.js.

/** By name. It is empty in the source, and filled in the bundle. */
export const PREBUILT: Readonly<Record<string, () => unknown>> = {};
