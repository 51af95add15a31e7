// Where an editor needs other treatment than the protocol says.
import type { InitializeParams } from 'vscode-languageserver';

/**
 * eglot 1.9 asks for the edits of a save without first sending the last half second of typing. They then
 * land on the wrong characters and delete code. Its other requests are safe.
 */
export function savesBeforeSyncing({ clientInfo, capabilities, rootPath }: InitializeParams): boolean {
  if (clientInfo) return /^eglot$/i.test(clientInfo.name);
  // That version does not give its name.
  const { experimental, textDocument } = capabilities ?? {};
  return (
    Boolean(rootPath && experimental) && textDocument?.publishDiagnostics?.codeDescriptionSupport === false
  );
}
