import { onTestFinished } from 'vitest';
import { connect } from './client.mjs';

/** A language server for one test, or until `whenDone`. */
export function startEditor(options = {}, whenDone = onTestFinished) {
  return connect(options, whenDone);
}
