// Keeps the diagnostics of the open buffers up to date, without holding up a request.
import type { Connection, TextDocuments } from 'vscode-languageserver';
import type { Snapshot } from './text/snapshot.ts';
import type { Workspace } from './workspace.ts';

const TYPING_PAUSE_MS = 200;

/** A commit or a change of settings comes with no word from the editor. */
const LOOK_AROUND_MS = 1000;

export function publishDiagnostics(
  connection: Connection,
  documents: TextDocuments<Snapshot>,
  workspace: Workspace,
): void {
  const waiting = new Map<string, NodeJS.Timeout>();
  const publish = async (uri: string) => {
    waiting.delete(uri);
    const snapshot = documents.get(uri);
    if (!snapshot) return;
    const diagnostics = await workspace.diagnose(snapshot);
    if (documents.get(uri) !== snapshot) return;
    await connection.sendDiagnostics({ uri, version: snapshot.version, diagnostics });
  };
  const schedule = (uri: string) => {
    clearTimeout(waiting.get(uri));
    waiting.set(uri, setTimeout(publish, TYPING_PAUSE_MS, uri));
  };

  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  // It may be a header that the others need.
  documents.onDidSave(({ document }) => {
    if (document.uri.endsWith('.hrl')) for (const uri of documents.keys()) schedule(uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    workspace.close(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  const lookAround = () => {
    for (const uri of documents.keys()) if (!waiting.has(uri) && workspace.isStale(uri)) schedule(uri);
  };
  setInterval(lookAround, LOOK_AROUND_MS).unref();
}
