import type { Gaps } from './layout/gaps.ts';
import { render } from './layout/render.ts';
import { MAX_RESULT_BYTES } from './limits.ts';
import { fileDiagnostic, type Input } from './open-file.ts';
import { diagnosticAt } from './problems/describe-refusal.ts';
import { EngineProblems } from './problems/engine.ts';
import type { Diagnostic } from './problems/problem.ts';
import { withScratch } from './scratch.ts';
import { firstChangedToken } from './syntax/token-check.ts';
import { Tokens } from './syntax/tokens.ts';
import { declaresLatin1, decode, sameBytes } from './text/encoding.ts';
import type { Edit, Encoding, FormatResult } from './types.ts';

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

export function unchanged(input: Input, diagnostics: readonly Diagnostic[]): FormatResult {
  return new Result(input, input.bytes, diagnostics);
}

/** `outcome` comes from `renderChecked`. */
export function resultOf(
  input: Input,
  outcome: Uint8Array | Diagnostic,
  diagnostics: readonly Diagnostic[],
): FormatResult {
  if (!(outcome instanceof Uint8Array)) return unchanged(input, [...diagnostics, outcome]);
  return new Result(input, sameBytes(outcome, input.bytes) ? input.bytes : outcome, diagnostics);
}

class Result implements FormatResult {
  // Each result owns these getters, so that it can be spread or cloned. They are shared, since V8 keeps
  // the closures of an object literal's getters, and the file's bytes with them, until a full collection.
  static readonly #LAZY: PropertyDescriptorMap = {
    text: {
      enumerable: true,
      get(this: Result) {
        return decode(this.bytes, this.encoding);
      },
    },
    edits: {
      enumerable: true,
      get(this: Result) {
        const scan = (bytes: Uint8Array) => new Tokens(bytes, this.encoding);
        this.#edits ??= this.changed
          ? withScratch(() => editsBetween(scan(this.#input), scan(this.bytes)))
          : [];
        return this.#edits;
      },
    },
  };

  declare readonly text: string;
  declare readonly edits: readonly Edit[];
  readonly encoding: Encoding;
  readonly changed: boolean;
  readonly #input: Uint8Array;
  #edits: readonly Edit[] | undefined;

  constructor(
    input: Input,
    readonly bytes: Uint8Array,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    this.#input = input.bytes;
    this.encoding = input.encoding;
    this.changed = bytes !== input.bytes;
    Object.defineProperties(this, Result.#LAZY);
  }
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
