// The one place that starts a formatter.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { MAX_RESULT_BYTES } from '../../engine/problems/limits.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { sharesAForm } from '../../engine/styles/borrowed/twins.ts';
import { sameBytes } from '../../engine/text/encoding.ts';
import { statOf } from '../disk/disk.ts';
import { reasonFor } from '../disk/errors.ts';
import { withTemporaryFolder } from '../disk/temporary.ts';
import { FormatterProblems } from './problems.ts';
import { FILE_PLACEHOLDER, type Invocation, placeOf, type Recipe } from './recipe.ts';

const QUOTED_LINES = 6;
const QUOTED_WIDTH = 200;

/** The engine asks synchronously, and execa takes longer to load than the hook may take without it. */
function loadExeca(): typeof import('execa') {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('execa');
}

/** Returns `source` as the program writes it, or throws an `EfmtError`. */
export function runProgram(
  step: Invocation,
  recipe: Recipe,
  source: Uint8Array,
  timeoutMs: number,
): Uint8Array {
  try {
    return withTemporaryFolder((folder) => {
      for (const [path, content] of Object.entries({ ...step.files, [recipe.copy]: source })) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
      const printed = start(step, recipe, { folder, source, timeoutMs });
      return step.isFilter
        ? filtered(step, source, printed)
        : rewritten(step, join(folder, recipe.copy), source, printed);
    }, recipe.conditions.temporaryFolder);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw failure(step, `could not be given a temporary copy: ${reasonFor(error)}`);
  }
}

function start(
  step: Invocation,
  { conditions }: Recipe,
  { folder, source, timeoutMs }: { folder: string; source: Uint8Array; timeoutMs: number },
): Uint8Array {
  const result = loadExeca().execaSync(step.program, step.args, {
    cwd: folder,
    env: conditions.env,
    extendEnv: false,
    input: step.isFilter ? source : new Uint8Array(),
    encoding: 'buffer',
    stripFinalNewline: false,
    maxBuffer: MAX_RESULT_BYTES,
    timeout: Math.max(Math.ceil(timeoutMs), 1),
    killSignal: 'SIGKILL',
    reject: false,
  });
  if (result.timedOut) {
    const message = `${step.name} was stopped at the limit of ${conditions.timeLimitMs / 1000} s for one file`;
    throw new EfmtError(FormatterProblems.timedOut, message);
  }
  if (result.isMaxBuffer) throw tooMuchOutput(step);
  if (result.exitCode === 0) return result.stdout;
  const said = quote(result.stderr?.length ? result.stderr : result.stdout, folder);
  if (result.signal) throw failure(step, `was ended by ${result.signal}${said}`);
  if (result.exitCode === undefined) throw failure(step, `could not be started: ${result.code}`);
  throw failure(step, `failed with exit code ${result.exitCode}${said}`);
}

function filtered(step: Invocation, source: Uint8Array, printed: Uint8Array): Uint8Array {
  if (printed.length > 0 || source.every((byte) => byte <= 0x20)) return printed;
  throw failure(step, `printed nothing; if it rewrites a file, give it "${FILE_PLACEHOLDER}" as an argument`);
}

/** Given a file, some programs print the result, and others a word of progress. */
function rewritten(step: Invocation, copy: string, source: Uint8Array, printed: Uint8Array): Uint8Array {
  const stat = statOf(copy);
  if (!stat?.isFile()) throw failure(step, 'removed the copy that it was to format');
  if (stat.size > MAX_RESULT_BYTES) throw tooMuchOutput(step);
  const result = readFileSync(copy);
  return sameBytes(result, source) && sharesAForm(source, printed) ? printed : result;
}

/** The start of what the program said, with paths as the repository has them. */
function quote(output: Uint8Array | undefined, folder: string): string {
  const lines = stripVTControlCharacters(new TextDecoder().decode(output?.subarray(0, 1 << 14)))
    .replaceAll(`${folder}/`, '')
    .replaceAll(placeOf(''), '')
    .split(/\r?\n/)
    .filter((line) => line.trim() && !/^Loading .*\.\.\.$/.test(line))
    .slice(0, QUOTED_LINES)
    .map((line) => line.slice(0, QUOTED_WIDTH));
  return lines.length > 0 ? `: ${lines.join('\n')}` : '';
}

function tooMuchOutput(step: Invocation): EfmtError {
  return failure(step, `wrote more than ${MAX_RESULT_BYTES >> 20} MiB`);
}

function failure({ name }: Invocation, what: string): EfmtError {
  return new EfmtError(FormatterProblems.failed, `not formatted, because ${name} ${what}`);
}
