import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { PassThrough } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node.js';

/** Starts `cofactor lsp`, and speaks to it as an editor does. `whenDone` is given the function that ends it. */
export async function connect({ capabilities = {}, ...initializationOptions }, whenDone) {
  const server = spawn(process.execPath, ['dist/cofactor.cjs', 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  // What is still being written when the server ends must not fail the next test.
  const outgoing = new PassThrough();
  outgoing.pipe(server.stdin).on('error', () => outgoing.resume());
  const connection = createMessageConnection(server.stdout, outgoing);
  whenDone(() => {
    connection.dispose();
    server.kill();
  });

  const notifications = [];
  const arrivals = new EventEmitter();
  connection.onNotification((method, params) => {
    notifications.push({ method, ...params });
    arrivals.emit('notification');
  });
  connection.listen();
  const options = { verdictNotifications: true, timeLimitSeconds: 0, ...initializationOptions };
  await connection.sendRequest('initialize', { processId: null, capabilities, initializationOptions: options });
  await connection.sendNotification('initialized', {});

  /** The first notification from `since` on that `wanted` accepts. */
  async function notification(method, wanted = () => true, since = 0) {
    for (;;) {
      const found = notifications.slice(since).find((one) => one.method === method && wanted(one));
      if (found) return found;
      await once(arrivals, 'notification');
    }
  }

  let opened = 0;

  function open(name, text, uri = `file:///${++opened}/${name}`) {
    const languageId = { bdd: 'bdd', ctl: 'ctl', smv: 'ctl' }[name.split('.').at(-1)] ?? 'plaintext';
    let version = 1;
    let since = notifications.length;
    const tell = (method, params = {}) => {
      since = notifications.length;
      void connection.sendNotification(`textDocument/${method}`, { textDocument: { uri, version }, ...params });
    };
    const ask = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
    const document = () => TextDocument.create(uri, languageId, version, text);
    /** A `‸` in `place` marks the offset. Without one, it is the start. */
    const offsetOf = (place) => text.indexOf(place.replace('‸', '')) + Math.max(0, place.indexOf('‸'));
    const positionOf = (place) => document().positionAt(offsetOf(place));
    const about = (method, wanted) =>
      notification(method, (one) => one.uri === uri && one.version === version && wanted(one), since);
    const published = () => notifications.filter((one) => one.uri === uri && one.diagnostics);

    const file = {
      uri,
      ask,
      published,
      text: () => text,
      edit(newText) {
        [text, version] = [newText, version + 1];
        tell('didChange', { contentChanges: [{ text }] });
      },
      /** Gives a function that types there, and sends only the change, as an editor does. It gives the new position. */
      typist(place) {
        let [offset, position] = [offsetOf(place), positionOf(place)];
        return (characters) => {
          [text, version] = [text.slice(0, offset) + characters + text.slice(offset), version + 1];
          tell('didChange', { contentChanges: [{ range: { start: position, end: position }, text: characters }] });
          offset += characters.length;
          return (position = { line: position.line, character: position.character + characters.length });
        };
      },
      apply: (action) => file.edit(TextDocument.applyEdits(document(), action.edit.changes[uri])),
      save: () => tell('didSave'),
      close: () => tell('didClose'),
      run(command, ...rest) {
        since = notifications.length;
        return connection.sendRequest('workspace/executeCommand', { command, arguments: [uri, ...rest] });
      },
      /** These wait for news of the present version since the last thing that was done. */
      diagnostics: async (wanted = () => true) =>
        (await about('textDocument/publishDiagnostics', (one) => wanted(one.diagnostics))).diagnostics,
      verdicts: (wanted) => about('cofactor/verdicts', wanted),
      async checked() {
        const { verdicts } = await file.verdicts(({ activity }) => activity === undefined);
        return {
          verdicts,
          statuses: verdicts.map(({ status }) => status),
          diagnostics: published().at(-1).diagnostics,
        };
      },
      hover: async (place) => (await ask('hover', { position: positionOf(place) }))?.contents.value,
      actions(place) {
        const range = { start: positionOf(place), end: positionOf(place) };
        return ask('codeAction', { range, context: { diagnostics: [] } });
      },
      preview: (place, maxNodes = 500) =>
        connection.sendRequest('cofactor/preview', { uri, offset: offsetOf(place), maxNodes }),
      /** Asks as a view does, with the cursor at `place`. */
      async query(name, place, params = {}) {
        const { cursor } = await file.preview(place);
        return connection.sendRequest('cofactor/query', { name, cursor, params });
      },
    };
    tell('didOpen', { textDocument: { uri, languageId, version, text } });
    return file;
  }

  async function openChecked(name, text) {
    const file = open(name, text);
    await file.checked();
    return file;
  }

  return { server, exited, connection, notification, open, openChecked };
}
