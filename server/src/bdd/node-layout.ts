// The bundler inlines constants only from a file that imports nothing, and the kernel's inner loops depend on that.

/** The four words of a node. */
export const LEVEL = 0;
export const LOW = 1;
export const HIGH = 2;
export const NEXT = 3;

/** While levels move, a node's level word holds its variable, and its chain word counts the edges to it. */
export const VARIABLE = LEVEL;
export const REFERENCES = NEXT;

export const TERMINAL_LEVEL = 0x3fffffff;
export const FREE_LEVEL = -1;
