import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { COMMANDS } from '../protocol/editor-messages.js';
import type { OpenFile } from './files/open-file.js';
import { complaintsOf } from './results/diagnostics.js';
import { describeRun } from './results/evidence.js';

const STEPS_IN_MESSAGE = 100;

type Action = (file: OpenFile, argument: unknown) => void;

/** By their ids. None waits for a check to end: its results are pushed. */
export function commandsOf(connection: Connection): ReadonlyMap<string, Action> {
  /** For editors without a preview. The extension handles this command itself. */
  const showCounterexample: Action = (file, offset) => {
    const found = complaintsOf(file).find(({ span, hasCounterexample }) => hasCounterexample && span.start === offset);
    const run = found?.trace ? `\n${describeRun(found.trace, STEPS_IN_MESSAGE)}` : '';
    const message = found ? found.message + run : 'There is no counterexample here. Save the file to check it again.';
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  };
  return new Map<string, Action>([
    [COMMANDS.check, (file) => void file.check()],
    [COMMANDS.checkWithoutTimeLimit, (file) => void file.check({ withoutTimeLimit: true })],
    [COMMANDS.stopCheck, (file) => file.stopCheck()],
    [COMMANDS.showCounterexample, showCounterexample],
  ]);
}
