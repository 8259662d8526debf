/** A notification turns `[text](target)` into a link, which may run a command, and names come from users' files. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
