// What `fmt` does with one file, on whichever thread takes it.
import { readFileSync } from 'node:fs';
import { overlongLines } from '../../engine/config/line-length.ts';
import type { FileOptions } from '../../engine/config/project.ts';
import { format } from '../../engine/format.ts';
import { MAX_FILE_BYTES } from '../../engine/limits.ts';
import { EngineProblems } from '../../engine/problems/engine.ts';
import { type Diagnostic, EfmtError } from '../../engine/problems/problem.ts';
import { decode } from '../../engine/text/encoding.ts';
import { unreadable } from '../../files/disk.ts';
import { writeAtomically } from '../../files/write.ts';
import { type HeadersFor, headersFromFlags } from '../header-flags.ts';
import { diagnosticFor } from '../output/diagnostics.ts';
import { unifiedDiff } from '../output/diff.ts';
import type { FmtFlags } from './flags.ts';

export interface FmtJob extends FileOptions {
  /** As the user gave it. */
  readonly name: string;
  readonly root: string;
  readonly path: string;
  readonly size: number;
  readonly allowPartialFailure: boolean;
  /** Standard input, which is never written to the file it is named after. */
  readonly piped?: Uint8Array;
  /** The text is only passed through. */
  readonly isExcluded?: boolean;
}

export interface FmtOutcome {
  readonly name: string;
  readonly state: 'in style' | 'needs formatting' | 'formatted' | 'excluded' | 'failed';
  /** For standard output. */
  readonly output?: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

export function prepareFmt(flags: FmtFlags): (job: FmtJob) => FmtOutcome {
  const headersByRoot = new Map<string, HeadersFor>();
  return (job) => {
    const { name, root } = job;
    const unchanged = flags.check ? undefined : job.piped;
    if (job.isExcluded) return { name, state: 'excluded', output: unchanged, diagnostics: [] };
    try {
      const headersFor = headersByRoot.get(root) ?? headersFromFlags(root, flags);
      headersByRoot.set(root, headersFor);
      return formatFile(job, flags, headersFor);
    } catch (error) {
      return { name, state: 'failed', output: unchanged, diagnostics: [diagnosticFor(error)] };
    }
  };
}

function formatFile(job: FmtJob, flags: FmtFlags, headersFor: HeadersFor): FmtOutcome {
  const { name } = job;
  const source = job.piped ?? readSource(job);
  const options = { path: job.path, defaultOff: job.defaultOff, headers: headersFor(job.includeDirs) };
  const result = format(source, options);
  const diagnostics = job.allowPartialFailure ? result.diagnostics.map(allowed) : result.diagnostics;
  const isRefused = result.diagnostics.some(concernsWholeFile);
  const changedState = flags.check ? 'needs formatting' : 'formatted';
  const state = isRefused ? 'failed' : result.changed ? changedState : 'in style';

  if (flags.check) {
    const output = result.changed ? unifiedDiff(name, source, result.bytes, flags.color ?? false) : undefined;
    const limit = isRefused ? undefined : flags.checkLineLength;
    const overlong = limit ? overlongLines(decode(source, result.encoding), limit) : [];
    return { name, state, output, diagnostics: [...diagnostics, ...overlong] };
  }
  if (!flags.write || job.piped) return { name, state, output: result.bytes, diagnostics };
  if (result.changed) writeAtomically(name, result.bytes, source);
  return { name, state, diagnostics };
}

function readSource({ name, size }: FmtJob): Uint8Array {
  // The engine would say the same, but only after all of it was in memory.
  if (size > MAX_FILE_BYTES) {
    throw new EfmtError(EngineProblems.tooLarge, `the file is larger than ${MAX_FILE_BYTES >> 20} MiB`);
  }
  try {
    return readFileSync(name);
  } catch (error) {
    throw unreadable(name, error);
  }
}

function concernsWholeFile({ code, position }: Diagnostic): boolean {
  return !position || code === EngineProblems.tokensChanged.code;
}

function allowed(diagnostic: Diagnostic): Diagnostic {
  return concernsWholeFile(diagnostic) ? diagnostic : { ...diagnostic, severity: 'warning' };
}
