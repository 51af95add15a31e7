import type { Gaps } from './layout/gaps.ts';
import { render } from './layout/render.ts';
import { MAX_RESULT_BYTES } from './limits.ts';
import { fileDiagnostic, type Input } from './open-file.ts';
import { EngineProblems } from './problems/engine.ts';
import type { Diagnostic } from './problems/problem.ts';
import { withScratch } from './scratch.ts';
import { diagnosticAt } from './syntax/describe-refusal.ts';
import { firstChangedToken } from './syntax/token-check.ts';
import { Tokens } from './syntax/tokens.ts';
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
  { bytes, encoding }: Input,
  outcome: Uint8Array | Diagnostic,
  diagnostics: readonly Diagnostic[],
): FormatResult {
  if (!(outcome instanceof Uint8Array)) return unchanged({ bytes, encoding }, [...diagnostics, outcome]);
  if (sameBytes(outcome, bytes)) return unchanged({ bytes, encoding }, diagnostics);
  let edits: Edit[] | undefined;
  return {
    bytes: outcome,
    encoding,
    changed: true,
    diagnostics,
    get text() {
      return decode(outcome, encoding);
    },
    get edits() {
      edits ??= withScratch(() => editsBetween(new Tokens(bytes, encoding), new Tokens(outcome, encoding)));
      return edits;
    },
  };
}

function editsBetween(tokens: Tokens, result: Tokens): Edit[] {
  const edits: Edit[] = [];
  for (let gap = 0; gap <= tokens.count; gap++) {
    const start = tokens.gapStart(gap);
    const end = tokens.start[gap];
    const from = result.gapStart(gap);
    let isSame = result.start[gap] - from === end - start;
    for (let at = 0; isSame && start + at < end; at++)
      isSame = tokens.bytes[start + at] === result.bytes[from + at];
    if (isSame) continue;
    edits.push({
      start,
      end,
      text: result.gapText(gap),
      lines: { first: tokens.gapLine(gap), last: tokens.line[gap] },
    });
  }
  return edits;
}
