// A text's forms, each in a spelling that can be compared, without parsing them.
import { MAX_FILE_BYTES } from '../problems/limits.ts';
import { comparableText } from '../scope/change/version.ts';
import { type Form, outline } from '../syntax/outline.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { toInput } from '../text/encoding.ts';
import type { Source } from '../types.ts';

export interface Scanned {
  readonly tokens: Tokens;
  readonly forms: readonly Form[];
  readonly texts: readonly string[];
}

export function scan(source: Source): Scanned {
  const { bytes, encoding } = toInput(source);
  const tokens = new Tokens(bytes.length > MAX_FILE_BYTES ? new Uint8Array() : bytes, encoding);
  const forms = outline(tokens);
  const between = comparableText(tokens.bytes);
  return {
    tokens,
    forms,
    texts: forms.map(({ first, last }) => between(tokens.start[first], tokens.end[last])),
  };
}
