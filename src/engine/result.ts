import type { Gaps } from './layout/gaps.ts';
import { render } from './layout/render.ts';
import { MAX_RESULT_BYTES } from './limits.ts';
import { fileDiagnostic, type Input } from './open-file.ts';
import { EngineProblems } from './problems/engine.ts';
import type { Diagnostic } from './problems/problem.ts';
import { diagnosticAt } from './syntax/describe-refusal.ts';
import { Scanner } from './syntax/scanner.ts';
import { firstChangedToken } from './syntax/token-check.ts';
import type { Tokens } from './syntax/tokens.ts';
import { declaresLatin1, decode, sameBytes } from './text/encoding.ts';
import type { Edit, FormatResult } from './types.ts';

/** The only way from gaps to text, so that no result escapes the token check. */
export function renderChecked(gaps: Gaps): Uint8Array | Diagnostic {
  const { tokens } = gaps;
  const bytes = render(gaps);
  if (!bytes) {
    return fileDiagnostic(
      EngineProblems.tooLarge,
      `the result would be larger than ${MAX_RESULT_BYTES >> 20} MiB`,
    );
  }
  if (sameBytes(bytes, tokens.bytes)) return tokens.bytes;
  if (declaresLatin1(bytes) !== declaresLatin1(tokens.bytes) && bytes.some((byte) => byte >= 0x80)) {
    const message =
      'formatting would move the `coding:` comment into or out of the two lines where it counts';
    return fileDiagnostic(EngineProblems.tokensChanged, message);
  }
  const changed = firstChangedToken(tokens, bytes);
  if (changed < 0) return bytes;
  const message = 'formatting would change this token, so the file is left alone';
  return diagnosticAt(tokens, changed, EngineProblems.tokensChanged, message);
}

export function unchanged({ bytes, encoding }: Input, diagnostics: readonly Diagnostic[]): FormatResult {
  return {
    bytes,
    encoding,
    changed: false,
    edits: [],
    diagnostics,
    get text() {
      return decode(bytes, encoding);
    },
  };
}

/** `outcome` comes from `renderChecked`. */
export function resultOf(
  tokens: Tokens,
  outcome: Uint8Array | Diagnostic,
  diagnostics: readonly Diagnostic[],
): FormatResult {
  if (!(outcome instanceof Uint8Array)) return unchanged(tokens, [...diagnostics, outcome]);
  if (sameBytes(outcome, tokens.bytes)) return unchanged(tokens, diagnostics);
  let edits: Edit[] | undefined;
  return {
    bytes: outcome,
    encoding: tokens.encoding,
    changed: true,
    diagnostics,
    get text() {
      return decode(outcome, tokens.encoding);
    },
    get edits() {
      edits ??= editsBetween(tokens, outcome);
      return edits;
    },
  };
}

function editsBetween(tokens: Tokens, result: Uint8Array): Edit[] {
  const edits: Edit[] = [];
  const scanner = new Scanner(result, tokens.encoding);
  for (let gap = 0; gap <= tokens.count; gap++) {
    const from = scanner.end;
    scanner.next();
    const start = tokens.gapStart(gap);
    const end = tokens.start[gap];
    let isSame = scanner.start - from === end - start;
    for (let at = 0; isSame && start + at < end; at++)
      isSame = tokens.bytes[start + at] === result[from + at];
    if (isSame) continue;
    let text = '';
    for (let at = from; at < scanner.start; at++) text += String.fromCharCode(result[at]);
    edits.push({ start, end, text, lines: { first: tokens.gapLine(gap), last: tokens.line[gap] } });
  }
  return edits;
}
