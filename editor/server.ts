// The language server: which message of the protocol does what. It formats, and leaves all else to others.
import { fileURLToPath } from 'node:url';
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSaveReason,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node';
import type { Diagnostic } from '../engine/problems/problem.ts';
import { savesBeforeSyncing } from './clients.ts';
import { ACTION_KINDS, CodeActions } from './code-actions.ts';
import { Messages } from './messages.ts';
import { readOptions } from './options.ts';
import { publishDiagnostics } from './publisher.ts';
import { POSITION_ENCODINGS, type PositionEncoding, Snapshot } from './text/snapshot.ts';
import { Workspace } from './workspace.ts';

export interface Program {
  readonly version: string;
  diagnosticFor(error: unknown): Diagnostic;
}

/** An editor that git started has these, and they would tie every file to that one repository. */
const ONE_REPOSITORY = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_COMMON_DIR',
  'GIT_INDEX_FILE',
  'GIT_OBJECT_DIRECTORY',
];

/** The library ends the process when standard input closes, or the editor's process is gone. */
export function serve({ version, diagnosticFor }: Program): void {
  for (const name of ONE_REPOSITORY) delete process.env[name];
  const connection = createConnection(process.stdin, process.stdout);
  const messages = new Messages(connection, diagnosticFor);
  let capabilities: ServerCapabilities | undefined;
  connection.onInitialize((params) => {
    // Starting again would forget the open buffers.
    capabilities ??= start(connection, messages, params);
    return { capabilities, serverInfo: { name: 'efmt-bot', version } };
  });
  connection.listen();
}

function start(connection: Connection, messages: Messages, params: InitializeParams): ServerCapabilities {
  const client = params.capabilities ?? {};
  const { options, error } = readOptions(params.initializationOptions);
  if (error) messages.fail('options', '', error);
  const formatsOnSave = options.formatOnSave && !savesBeforeSyncing(params);
  const positionEncoding = client.general?.positionEncodings?.find(isKnown) ?? 'utf-16';

  const documents = new TextDocuments<Snapshot>({
    create: (uri, _, version, text) => {
      // Timers work on what is stored here, and the library catches only what its own handlers throw.
      if (typeof uri !== 'string' || typeof text !== 'string')
        throw new TypeError('it needs a uri and a text');
      return new Snapshot(uri, version, text, positionEncoding);
    },
    update: (snapshot, changes, version) => snapshot.after(changes, version),
  });
  const workspace = new Workspace(() => documents.all(), messages, options, homeOf(params));
  const actions = new CodeActions(workspace, client);
  const withOpen = <T>(uri: string | undefined, answer: (snapshot: Snapshot) => T): T | null => {
    const snapshot = documents.get(uri ?? '');
    return snapshot ? answer(snapshot) : null;
  };

  connection.onDocumentFormatting(({ textDocument }) =>
    withOpen(textDocument.uri, (snapshot) => workspace.formatDocument(snapshot)),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    withOpen(textDocument.uri, (snapshot) => workspace.format(snapshot, [snapshot.linesOf(range)])),
  );
  // A save after a delay comes in the middle of typing.
  documents.onWillSaveWaitUntil(({ document, reason }) =>
    formatsOnSave && reason !== TextDocumentSaveReason.AfterDelay ? workspace.formatDocument(document) : [],
  );
  connection.onCodeAction((asked) =>
    withOpen(asked.textDocument.uri, (snapshot) => actions.offer(snapshot, asked)),
  );
  connection.onCodeActionResolve(
    (action) => withOpen(action.data?.uri, (snapshot) => actions.resolve(snapshot, action)) ?? action,
  );
  publishDiagnostics(connection, documents, workspace);
  documents.listen(connection);

  return {
    positionEncoding,
    textDocumentSync: {
      openClose: true,
      // If a client's increments were ever off, our edits would land on code and not between it.
      change: TextDocumentSyncKind.Full,
      willSaveWaitUntil: formatsOnSave,
      save: true,
    },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
    workspace: { workspaceFolders: { supported: true } },
  };
}

function isKnown(encoding: string): encoding is PositionEncoding {
  return POSITION_ENCODINGS.some((known) => known === encoding);
}

function homeOf({ workspaceFolders, rootUri }: InitializeParams): string {
  const uri = workspaceFolders?.[0]?.uri ?? rootUri;
  return uri?.startsWith('file:///') ? fileURLToPath(uri) : process.cwd();
}
