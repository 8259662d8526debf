/** One `import` or `IMPORT`, with what the host found for it. */
export interface Import {
  /** The path of the file that the import stands in. */
  readonly importer: string;
  /** What stands between the quotes. */
  readonly specifier: string;
  /** Whatever the host knows the imported file by. */
  readonly path: string;
  /** Its text, or why it has none. */
  readonly content: string | { readonly code: string; readonly message: string };
}

/** A file among others. With its own text, this is all that its meaning depends on. */
export interface Surroundings {
  readonly path: string;
  /** Its imports, and theirs in turn. */
  readonly imports?: readonly Import[];
}
