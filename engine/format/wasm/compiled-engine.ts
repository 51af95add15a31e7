// A style, with syntax/ and the token check, as WebAssembly, which is fast from its first file. As JavaScript
// they are fast only once V8 has optimised them, in every thread anew. This takes the ordinary files that
// need no diagnostic, and leaves all others to the same source running as JavaScript.

import { memoized } from '../../basics/memoized.ts';
import { mayOptOut } from '../../styles/opt-outs.ts';
import { hasByte } from '../../text/bytes.ts';
import { type Input, isWideEncoding, movesDeclaration } from '../../text/encoding.ts';
import type { FormatOptions, StyleName } from '../../types.ts';
import { type CompiledResult, CompiledStyle } from './compiled-style.ts';

/** A file of this size is within every limit on tokens and forms. */
const MAX_BYTES = 2 << 20;

export class CompiledEngine {
  private readonly compiled: (style: StyleName) => CompiledStyle | undefined;

  /** A style's module is read when its first file comes. */
  constructor(binaryOf: (style: StyleName) => Uint8Array) {
    this.compiled = memoized((style) => {
      try {
        return new CompiledStyle(binaryOf(style));
      } catch {
        // Node cannot run WebAssembly, as under `--jitless` or `ulimit -v`. All is then slower.
        return undefined;
      }
    });
  }

  /** Gives nothing for a file that it leaves to JavaScript. */
  format(input: Input, options: FormatOptions, withRows = false): CompiledResult | undefined {
    if (!isOrdinary(input.bytes, options)) return undefined;
    const result = this.compiled(options.style ?? 'efmt')?.format(input, options, withRows);
    return result && !movesDeclaration(input.bytes, result.bytes) ? result : undefined;
  }
}

function isOrdinary(bytes: Uint8Array, { formatter, otherOptOuts }: FormatOptions): boolean {
  if (formatter || bytes.length > MAX_BYTES || hasByte(bytes, 0) || isWideEncoding(bytes)) return false;
  return !(otherOptOuts && mayOptOut(bytes));
}
