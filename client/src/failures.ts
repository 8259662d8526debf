export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a request to the server that has failed. */
export function unanswered(error: unknown): string {
  return `The language server did not answer. ${reasonOf(error)}`;
}
