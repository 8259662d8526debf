// Files that only the editor can reach, and how far a workspace is trusted with them.

/** A request to the client, with a `uri`. The reply is a `FileStatus`. */
export const STAT_FILE = 'cofactor/statFile';

/** A request to the client, with a `uri`. The reply is the file's bytes, as `bytesAsText` gives them. */
export const READ_FILE = 'cofactor/readFile';

/** A notification to the server, with a `Trust`. The first comes with the initialization options. */
export const TRUST = 'cofactor/trust';

export interface FileStatus {
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
  /** If so, the rest is about its target. */
  readonly isLink: boolean;
}

export interface Trust {
  /** The URIs of an untrusted workspace's folders. Without them, an import may be anywhere. */
  readonly confinedTo?: readonly string[];
}
