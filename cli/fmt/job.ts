// What `fmt` does with one file, on whichever thread takes it.
import { normalize } from 'node:path';
import { memoized } from '../../engine/basics/memoized.ts';
import { overlongLines } from '../../engine/findings/line-length.ts';
import { format } from '../../engine/format/format.ts';
import { formatLines } from '../../engine/format/format-change.ts';
import type { CompiledEngine } from '../../engine/format/wasm/compiled-engine.ts';
import { EngineProblems } from '../../engine/problems/engine.ts';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import { lacksPragma } from '../../engine/settings/erlfmt-entry.ts';
import { leftAloneWarning } from '../../engine/settings/left-alone.ts';
import { decode } from '../../engine/text/encoding.ts';
import { compiledEngineFor } from '../../local/disk/compiled-engine.ts';
import { withSlashes } from '../../local/disk/disk.ts';
import { readWithinLimit } from '../../local/disk/read.ts';
import { requireRegularFile, writeAtomically } from '../../local/disk/write.ts';
import { withFormatter } from '../../local/formatters/formatter.ts';
import type { FileStyle } from '../../local/formatters/recipe.ts';
import { type HeadersFor, headersFromFlags } from '../header-flags.ts';
import { diagnosticFor } from '../output/diagnostics.ts';
import { unifiedDiff } from '../output/diff.ts';
import type { FmtFlags } from './flags.ts';

export interface FmtJob {
  /** As the user gave it. */
  readonly name: string;
  readonly root: string;
  readonly path: string;
  readonly size: number;
  /** Whether it was on the command line, rather than found in a folder. */
  readonly isNamed: boolean;
  readonly allowPartialFailure: boolean;
  /** Standard input, which is never written to the file it is named after. */
  readonly piped?: Uint8Array;
  /** Without one, the text is only passed through. */
  readonly style?: FileStyle;
  readonly warning?: Diagnostic;
}

export interface FmtOutcome {
  readonly state: 'in style' | 'needs formatting' | 'formatted' | 'excluded' | 'failed';
  /** For standard output. */
  readonly output?: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FmtSetup extends FmtFlags {
  /** Of all the jobs. */
  readonly totalSize: number;
}

export function prepareFmt(flags: FmtSetup): (job: FmtJob) => FmtOutcome {
  const headersIn = memoized((root) => headersFromFlags(root, flags));
  const compiled = flags.lines ? undefined : compiledEngineFor(flags.totalSize);
  return (job) => {
    try {
      if (!job.style) return passThrough(job, flags, job.warning);
      return formatFile(job, job.style, flags, headersIn(job.root), compiled);
    } catch (error) {
      return { state: 'failed', diagnostics: [diagnosticFor(error)] };
    }
  };
}

/** Whoever redirects the output to the file must not be left with an empty one. */
function passThrough(job: FmtJob, flags: FmtFlags, warning?: Diagnostic, source?: Uint8Array): FmtOutcome {
  const isPrinted = !flags.check && !flags.write && !job.piped;
  const output = isPrinted ? (source ?? readWithinLimit(job.name)) : undefined;
  return { state: 'excluded', output, diagnostics: warning ? [warning] : [] };
}

function formatFile(
  job: FmtJob,
  { includeDirs, ...style }: FileStyle,
  flags: FmtFlags,
  headersFor: HeadersFor,
  compiled?: CompiledEngine,
): FmtOutcome {
  const { name } = job;
  const isInPlace = flags.write && !job.piped;
  // Reading a pipe might never end.
  if (isInPlace) requireRegularFile(name);
  const source = job.piped ?? readWithinLimit(name);
  if (lacksPragma(style, source)) {
    return passThrough(job, flags, job.isNamed ? leftAloneWarning('no-pragma') : undefined, source);
  }
  const headers = headersFor(includeDirs);
  const options = withFormatter({ ...style, path: job.path, headers, otherOptOuts: Boolean(style.recipe) });
  const result = flags.lines ? formatLines(source, flags.lines, options) : format(source, options, compiled);
  if (result.diagnostics.some(concernsWholeFile)) return { state: 'failed', diagnostics: result.diagnostics };

  const reported = job.allowPartialFailure ? result.diagnostics.map(asWarning) : result.diagnostics;
  const diagnostics = flags.check && style.recipe ? reported.map(failingIfLeftOutOfStyle) : reported;
  const changedState = flags.check ? 'needs formatting' : 'formatted';
  const keptState = diagnostics.some(({ severity }) => severity === 'error') ? 'failed' : 'in style';
  const state = result.changed ? changedState : keptState;
  if (flags.check) {
    // `git apply` refuses a `./`.
    const path = withSlashes(normalize(name));
    const output = result.changed ? unifiedDiff(path, source, result.bytes, flags.color ?? false) : undefined;
    const limit = flags.checkLineLength;
    const overlong = limit ? overlongLines(decode(source, result.encoding).split(/\r?\n/), limit) : [];
    return { state, output, diagnostics: [...diagnostics, ...overlong] };
  }
  if (!isInPlace) return { state, output: result.bytes, diagnostics };
  if (result.changed) writeAtomically(name, result.bytes, source);
  return { state, diagnostics };
}

function concernsWholeFile({ code, position }: Diagnostic): boolean {
  return !position || code === EngineProblems.tokensChanged.code;
}

/** The formatter's own check would fail on such a form. */
function failingIfLeftOutOfStyle(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.code === EngineProblems.otherFormatterChangedTokens.code
    ? { ...diagnostic, severity: 'error' }
    : diagnostic;
}

function asWarning(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: 'warning' };
}
