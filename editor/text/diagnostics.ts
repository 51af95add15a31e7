import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import type { Snapshot } from './snapshot.ts';

/** Each marks the word or sign that it points at. One about the whole file stands at its start. */
export function editorDiagnostics(
  snapshot: Snapshot,
  diagnostics: readonly Diagnostic[],
): EditorDiagnostic[] {
  const { text } = snapshot;
  const lineStarts =
    diagnostics.length > 0 ? [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)] : [];
  if (text.startsWith('\ufeff')) lineStarts[0] = 1;
  return diagnostics.map(
    ({ code, severity, message, position: { line, column } = { line: 1, column: 1 } }) => {
      const lineStart = lineStarts[line - 1] ?? text.length;
      const characters = [...text.slice(lineStart, lineStarts[line]).replace(/\r?\n$/, '')];
      const start = lineStart + characters.slice(0, column - 1).join('').length;
      const marked = /^(?:\w+|.)/u.exec(characters.slice(column - 1).join(''))?.[0] ?? '';
      return {
        range: snapshot.rangeOf(start, start + marked.length),
        severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        code,
        source: 'efmt-bot',
        message,
      };
    },
  );
}
