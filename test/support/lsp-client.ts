// An editor, as the language server sees one. It reads the wire itself, so any stray output fails a test.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';

export class LspClient {
  /** The texts of `window/showMessage`. */
  shown = [];
  stderr = '';
  #events = new EventEmitter();
  #received = Buffer.alloc(0);
  #lastId = 0;
  #encoding = 'utf-16';

  constructor(bin, { env, nodeFlags = [] } = {}) {
    this.child = spawn(process.execPath, [...nodeFlags, bin, 'lsp', '--stdio'], { env });
    this.exited = once(this.child, 'exit').then(([status]) => status);
    this.child.stdout.on('data', (chunk) => this.#read(chunk));
    this.child.stderr.on('data', (chunk) => {
      this.stderr += chunk;
    });
    this.#events.on('window/showMessage', ({ message }) => this.shown.push(message));
  }

  async initialize(params = {}) {
    const { capabilities } = await this.request('initialize', {
      processId: null,
      rootUri: null,
      capabilities: {},
      ...params,
    });
    this.#encoding = capabilities.positionEncoding;
    this.notify('initialized', {});
    return capabilities;
  }

  send(body) {
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  notify(method, params) {
    this.send(JSON.stringify({ jsonrpc: '2.0', method, params }));
  }

  async request(method, params) {
    const id = ++this.#lastId;
    this.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    const [{ result, error }] = await once(this.#events, `answer ${id}`);
    if (error) throw new Error(error.message);
    return result;
  }

  /** The next notification of this kind that `accepts` takes. */
  async next(method, accepts) {
    for (;;) {
      const [params] = await once(this.#events, method);
      if (accepts(params)) return params;
    }
  }

  open(file, text) {
    const uri = /^\w{2,}:/.test(file) ? file : pathToFileURL(file).href;
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'erlang', version: 1, text } });
    return new EditorBuffer(this, uri, text, this.#encoding);
  }

  #read(chunk) {
    this.#received = Buffer.concat([this.#received, chunk]);
    for (let end = this.#received.indexOf('\r\n\r\n'); end >= 0; end = this.#received.indexOf('\r\n\r\n')) {
      const header = this.#received.toString('latin1', 0, end);
      const length = /^Content-Length: (\d+)$/.exec(header)?.[1];
      if (!length) throw new Error(`not the protocol: ${header}`);
      const next = end + 4 + Number(length);
      if (this.#received.length < next) return;
      const message = JSON.parse(this.#received.toString('utf8', end + 4, next));
      this.#received = this.#received.subarray(next);
      if (message.method) this.#events.emit(message.method, message.params);
      else this.#events.emit(`answer ${message.id}`, message);
    }
  }
}

class EditorBuffer {
  version = 1;

  constructor(client, uri, text, encoding) {
    Object.assign(this, { client, uri, text, encoding });
  }

  type(text) {
    this.text = text;
    const textDocument = { uri: this.uri, version: ++this.version };
    this.client.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    return this;
  }

  close() {
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  ask(method, params = {}) {
    const options = { tabSize: 4, insertSpaces: true };
    return this.client.request(`textDocument/${method}`, {
      textDocument: { uri: this.uri },
      options,
      ...params,
    });
  }

  /** The text that the answer would give. The buffer stays as it is. */
  async formatted(method = 'formatting', params = {}) {
    return this.edited(await this.ask(method, params));
  }

  edited(edits) {
    const lines = this.text.split(/(?<=\n)/);
    const offsetOf = ({ line, character }) => {
      const text = (lines[line] ?? '').replace(/\r?\n$/, '');
      const bytes = this.encoding === 'utf-8' && Buffer.from(text);
      if (character > (bytes || text).length) throw new Error(`line ${line} has no character ${character}`);
      return (
        lines.slice(0, line).join('').length +
        (bytes ? bytes.toString('utf8', 0, character).length : character)
      );
    };
    return edits.reduceRight(
      (text, { range, newText }) =>
        text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end)),
      this.text,
    );
  }

  /** The next ones for the text as it is now. */
  async diagnostics() {
    const isMine = ({ uri, version }) => uri === this.uri && version === this.version;
    return (await this.client.next('textDocument/publishDiagnostics', isMine)).diagnostics;
  }
}
