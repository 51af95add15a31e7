import { EngineProblems } from '../problems/engine.ts';
import { MAX_FILE_BYTES, MAX_FILE_TOKENS, MAX_FORMS } from '../problems/limits.ts';
import type { Diagnostic, Problem } from '../problems/problem.ts';
import { FileLayout } from '../styles/file-layout.ts';
import { outline } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { Tokens } from '../syntax/tokens/tokens.ts';
import { hasByte } from '../text/bytes.ts';
import { type Input, isWideEncoding } from '../text/encoding.ts';
import type { FormatOptions } from '../types.ts';
import { rescan } from './rescan.ts';

export function fileDiagnostic(problem: Problem, message: string): Diagnostic {
  return { code: problem.code, severity: 'error', message };
}

/** Tokenizes a file, or says why it is not one to format. `like` is a similar text, which saves time. */
export function openFile(
  { bytes, encoding }: Input,
  options: FormatOptions,
  like?: Tokens,
): FileLayout | Diagnostic {
  if (bytes.length > MAX_FILE_BYTES) {
    return fileDiagnostic(EngineProblems.tooLarge, `the file is larger than ${MAX_FILE_BYTES >> 20} MiB`);
  }
  if (isWideEncoding(bytes)) {
    return fileDiagnostic(EngineProblems.wideEncoding, 'the file is UTF-16 or UTF-32; save it as UTF-8');
  }
  const tokens = rescan({ bytes, encoding }, like);
  if (hasByte(bytes, 0) && (tokens.kind.includes(Tok.Stray) || tokens.kind.includes(Tok.Unclosed))) {
    return fileDiagnostic(
      EngineProblems.binaryFile,
      'the file is binary, not Erlang source: it has NUL bytes',
    );
  }
  if (tokens.count > MAX_FILE_TOKENS) {
    return fileDiagnostic(EngineProblems.tooLarge, `the file has more than ${MAX_FILE_TOKENS} tokens`);
  }
  const forms = outline(tokens);
  if (forms.length > MAX_FORMS) {
    return fileDiagnostic(EngineProblems.tooLarge, `the file has more than ${MAX_FORMS} forms`);
  }
  return new FileLayout(tokens, forms, options);
}
