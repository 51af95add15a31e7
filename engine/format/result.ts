import { withScratch } from '../basics/scratch.ts';
import { EngineProblems } from '../problems/engine.ts';
import { MAX_RESULT_BYTES } from '../problems/limits.ts';
import type { Diagnostic } from '../problems/problem.ts';
import type { Gaps } from '../styles/gaps/gaps.ts';
import { render } from '../styles/gaps/render.ts';
import { firstUnexplainedToken } from '../styles/rewrites/alignment.ts';
import { diagnosticAt } from '../syntax/describe-refusal.ts';
import { firstChangedToken } from '../syntax/tokens/token-check.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { decode, type Input, movesDeclaration, sameBytes } from '../text/encoding.ts';
import { textOf } from '../text/platform.ts';
import type { Edit, Encoding, FormatResult } from '../types.ts';
import { Change, changedGaps, GapColumn } from './changes.ts';
import { fileDiagnostic } from './open-file.ts';
import { repeatsTokens } from './rescan.ts';

/** The only way from gaps to text, so that no result escapes the token check. */
export function renderChecked(gaps: Gaps): Uint8Array | Diagnostic {
  const { tokens } = gaps;
  const bytes = withScratch(() => render(gaps)?.slice());
  if (!bytes) {
    return fileDiagnostic(
      EngineProblems.tooLarge,
      `the result would be larger than ${MAX_RESULT_BYTES >> 20} MiB`,
    );
  }
  if (sameBytes(bytes, tokens.bytes)) return tokens.bytes;
  if (movesDeclaration(tokens.bytes, bytes)) {
    const message =
      'formatting would move the `coding:` comment into or out of the two lines where it counts';
    return fileDiagnostic(EngineProblems.tokensChanged, message);
  }
  if (withScratch(() => repeatsTokens(tokens, bytes))) return bytes;
  const check = gaps.rewrites.length > 0 ? firstUnexplainedToken : firstChangedToken;
  const changed = withScratch(() => check(tokens, bytes));
  if (changed < 0) return bytes;
  const message = 'formatting would change this token, so the file is left alone';
  return diagnosticAt(tokens, changed, EngineProblems.tokensChanged, message);
}

export function unchanged(input: Input, diagnostics: readonly Diagnostic[]): FormatResult {
  return new Result(input, input.bytes, diagnostics);
}

/** `outcome` has passed the token check. `gapRows` are its `changedGaps`, if those are known. */
export function resultOf(
  input: Input,
  outcome: Uint8Array | Diagnostic,
  diagnostics: readonly Diagnostic[],
  gapRows?: ArrayLike<number>,
): FormatResult {
  if (!(outcome instanceof Uint8Array)) return unchanged(input, [...diagnostics, outcome]);
  return new Result(input, sameBytes(outcome, input.bytes) ? input.bytes : outcome, diagnostics, gapRows);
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
          ? editsFrom(
              this.#gapRows ?? withScratch(() => changedGaps(scan(this.#input), scan(this.bytes))),
              this,
            )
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
  readonly #gapRows: ArrayLike<number> | undefined;
  #edits: readonly Edit[] | undefined;

  constructor(
    input: Input,
    readonly bytes: Uint8Array,
    readonly diagnostics: readonly Diagnostic[],
    gapRows?: ArrayLike<number>,
  ) {
    this.#gapRows = gapRows;
    this.#input = input.bytes;
    this.encoding = input.encoding;
    this.changed = bytes !== input.bytes;
    Object.defineProperties(this, Result.#LAZY);
  }
}

function editsFrom(rows: ArrayLike<number>, { bytes, encoding }: FormatResult): Edit[] {
  const edits: Edit[] = [];
  for (let row = 0; row < rows.length; row += GapColumn.Count) {
    const change = rows[row + GapColumn.Change];
    const edit: Edit = {
      start: rows[row + GapColumn.Start],
      end: rows[row + GapColumn.End],
      text: textOf(bytes, rows[row + GapColumn.NewStart], rows[row + GapColumn.NewEnd], encoding),
      lines: { first: rows[row + GapColumn.FirstLine], last: rows[row + GapColumn.LastLine] },
    };
    edits.push(
      change === Change.Whitespace
        ? edit
        : { ...edit, rewrite: change === Change.Token ? 'token' : 'comment' },
    );
  }
  return edits;
}
