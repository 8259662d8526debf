import { CancellationTokenSource, type CancellationToken, type Uri } from 'vscode';
import type { Notice, Preview } from '../../../server/src/protocol/editor-preview.js';
import { unanswered } from '../failures.js';
import { NODE_GROWTH, type Display, type PreviewSource } from './preview-source.js';
import { shownPreview } from './shown-diagram.js';

export interface CommandResult {
  readonly source: Uri;
  readonly preview: Preview;
  /** The same with its diagram cut elsewhere. */
  readonly redraw: (maxNodes: number, token: CancellationToken) => Promise<Preview | undefined>;
}

const OUT_OF_DATE: Notice = { kind: 'stale', text: 'This is out of date. Run the command again.' };

/** The result of a command, in place of the preview of the cursor. */
export class PinnedPreview implements PreviewSource {
  private isStale = false;
  private request?: CancellationTokenSource;

  constructor(
    private result: CommandResult,
    private readonly display: Display,
  ) {}

  outdate(): void {
    this.isStale = true;
    this.cancel();
    this.refresh();
  }

  refresh(): void {
    this.show(this.isStale ? OUT_OF_DATE : undefined);
  }

  moreNodes(): void {
    if (!this.isStale) void this.redraw(NODE_GROWTH * (this.result.preview.diagram?.nodes.length ?? 0));
  }

  cancel(): void {
    this.request?.cancel();
  }

  private async redraw(maxNodes: number): Promise<void> {
    this.cancel();
    const { token } = (this.request = new CancellationTokenSource());
    try {
      const preview = await this.result.redraw(maxNodes, token);
      if (!preview || token.isCancellationRequested) return;
      this.result = { ...this.result, preview };
      this.refresh();
    } catch (error) {
      if (!token.isCancellationRequested) this.show({ kind: 'info', text: unanswered(error) });
    }
  }

  private show(notice: Notice | undefined): void {
    const { source, preview, redraw } = this.result;
    const diagram = shownPreview(source, preview.diagram, async (maxNodes, token) =>
      this.isStale ? undefined : (await redraw(maxNodes, token))?.diagram,
    );
    this.display({ preview, notice }, diagram);
  }
}
