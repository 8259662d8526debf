import { UNPRINTABLE, harmless } from '../protocol/harmless.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof STYLES;

/** Text that is safe to print, because `Terminal.paint` made it. */
export type Painted = string;

/** JSON on one line, with each unprintable character as an escape. */
export function harmlessJson(value: object): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNPRINTABLE, escaped);
}

/** What it takes to lay out text. */
export type Painter = Pick<Terminal, 'paint' | 'width'>;

/** For text that goes into a file. */
export const PLAIN: Painter = { paint: harmless, width: 100 };

type Stream = Pick<NodeJS.WriteStream, 'write' | 'on'> & { readonly isTTY?: boolean; readonly columns?: number };

/** The report goes to `output`; complaints about the call, and a passing status line, go to `errors`. */
export class Terminal {
  private readonly coloured: boolean;
  private readonly interactive: boolean;
  private readonly closing = new AbortController();
  private statusShown = false;

  constructor(
    private readonly output: Stream,
    private readonly errors: Stream,
    environment: NodeJS.ProcessEnv,
  ) {
    const capable = environment.TERM !== 'dumb';
    const forced = environment.FORCE_COLOR ? environment.FORCE_COLOR !== '0' : undefined;
    this.coloured = !environment.NO_COLOR && (forced ?? (capable && output.isTTY === true));
    this.interactive = capable && errors.isTTY === true;
    output.on('error', (error) => this.closing.abort(error));
    // With nowhere left to complain, the exit code has to do.
    errors.on('error', () => undefined);
  }

  /** Aborts, with the error as its reason, when the report can no longer be written. */
  get closed(): AbortSignal {
    return this.closing.signal;
  }

  get width(): number {
    return this.output.columns || PLAIN.width;
  }

  paint(text: string, style?: Style): Painted {
    return style && this.coloured ? `\x1b[${STYLES[style]}m${harmless(text)}\x1b[0m` : harmless(text);
  }

  print(lines: readonly Painted[]): void {
    if (lines.length === 0 || this.closed.aborted) return;
    this.clearStatus();
    this.output.write(`${lines.join('\n')}\n`);
  }

  complain(message: string): void {
    this.clearStatus();
    this.errors.write(`cofactor: ${harmless(message)}\n`);
  }

  /** Stays until the next thing is printed. Only a terminal shows it. */
  showStatus(text: string): void {
    if (!this.interactive) return;
    this.errors.write(`\r${harmless(text).slice(0, (this.errors.columns || 80) - 1)}\x1b[K`);
    this.statusShown = true;
  }

  clearStatus(): void {
    if (this.statusShown) this.errors.write('\r\x1b[K');
    this.statusShown = false;
  }

  /** Resolves when all that was printed has left the process. */
  async flush(): Promise<void> {
    this.clearStatus();
    const streams = this.closed.aborted ? [this.errors] : [this.output, this.errors];
    await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  }
}
