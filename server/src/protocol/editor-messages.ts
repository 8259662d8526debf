// What the extension and the language server say to each other, beyond standard LSP.
import type { Trust } from './editor-files.js';
import type { Status } from './editor-status.js';
import type { FamilyKind } from './families.js';
import type { Strategy } from './strategy.js';

export const LANGUAGE_IDS = ['bdd', 'ctl'] as const;

/** The server's commands. Each takes a file's URI; `showCounterexample` takes an offset after it. */
export const COMMANDS = {
  check: 'cofactor.check',
  checkWithoutTimeLimit: 'cofactor.checkWithoutTimeLimit',
  stopCheck: 'cofactor.stopCheck',
  showCounterexample: 'cofactor.showCounterexample',
} as const;

/** When a file is checked unasked. But for `never`, that is also when it is opened. */
export const CHECK_ON = ['save', 'typing', 'never'] as const;
export type CheckOn = (typeof CHECK_ON)[number];

/** The section `cofactor` of the editor's settings. */
export interface Settings {
  readonly checkOn: CheckOn;
  /** 0 for none. */
  readonly timeLimitSeconds: number;
  readonly memoryLimitMegabytes: number;
  /** The most workers for one check. */
  readonly jobs: number;
  readonly strategy: Strategy;
}

export interface InitializationOptions extends Partial<Settings>, Trust {
  /** The client shows verdicts itself. Other clients get them as inlay hints. */
  readonly verdictNotifications?: boolean;
  /** The client answers `STAT_FILE` and `READ_FILE`. */
  readonly readsFiles?: boolean;
}

/** A notification from the server, with `FileVerdicts`. */
export const VERDICTS = 'cofactor/verdicts';

/** A notification from the server, with a `uri`: an import of that file has changed, so its verdicts are stale. */
export const OUTDATED = 'cofactor/outdated';

/** What stands at the end of one line, for all the questions that belong to it. */
export interface LineVerdict {
  /** On that line, after the last of them. */
  readonly offset: number;
  /** The worst among them. */
  readonly status: Status;
  readonly label: string;
}

export interface FileVerdicts {
  readonly uri: string;
  /** They are true of this version of the text alone. */
  readonly version: number;
  readonly verdicts: readonly LineVerdict[];
  /** What the check is doing. Absent once it has ended. */
  readonly activity?: string;
}

/** A request to the server, with `PreviewParams`. The reply is a `PanelState`. */
export const PREVIEW = 'cofactor/preview';

export interface PreviewParams {
  readonly uri: string;
  readonly offset: number;
  /** The diagram is cut off after this many. */
  readonly maxNodes: number;
  /** Compare the families of diagrams, and draw this one. Ask again for as long as any is pending. */
  readonly compare?: FamilyKind;
}

/** A request to the server, with a `Query`. The reply is a `QueryOutcome`. */
export const QUERY = 'cofactor/query';
