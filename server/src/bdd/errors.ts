/** The diagrams do not fit in their budget. The manager stays usable, and no handle is harmed. */
export class OutOfMemory extends Error {
  constructor(
    readonly megabytes: number,
    readonly nodes: number,
  ) {
    super(`${nodes} nodes fill the ${megabytes} MB allowed for diagrams`);
  }
}
