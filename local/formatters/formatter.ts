// Follows a recipe for the engine.

import { memoized } from '../../engine/basics/memoized.ts';
import { format } from '../../engine/format/format.ts';
import { unchanged } from '../../engine/format/result.ts';
import { survey } from '../../engine/format/survey.ts';
import type { CompiledEngine } from '../../engine/format/wasm/compiled-engine.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { bomLength } from '../../engine/text/ascii.ts';
import { decode, sameBytes, toInput } from '../../engine/text/encoding.ts';
import type { FormatOptions, Survey } from '../../engine/types.ts';
import { refuseCodeIn } from './directives.ts';
import { FormatterProblems } from './problems.ts';
import type { Invocation, Recipe } from './recipe.ts';
import { runProgram } from './run.ts';

/** These depend on the text, so another version of the file may fare better. */
const REFUSALS: string[] = [FormatterProblems.failed.code, FormatterProblems.unsafeDirective.code];

export interface StyleOptions extends FormatOptions {
  /** Absent for a built-in style. */
  readonly recipe?: Recipe;
  /** Replaces `runProgram`, for a caller that must know when a program runs. */
  readonly run?: typeof runProgram;
}

/**
 * The engine's options for one file. The formatter throws when it fails, but given `subject` it may refuse
 * any other text: a base with a syntax error must not keep its mending from being formatted.
 */
export function withFormatter(
  { recipe, run = runProgram, ...options }: StyleOptions,
  subject?: Uint8Array,
): FormatOptions {
  if (!recipe) return options;
  let timeLeft = recipe.conditions.timeLimitMs;
  const runOnce = (step: Invocation, source: Uint8Array) => {
    if (step.readsDirectives) refuseCodeIn(source, step.name);
    const started = performance.now();
    try {
      return run(step, recipe, source, timeLeft);
    } finally {
      timeLeft -= performance.now() - started;
    }
  };
  const settle = (step: Invocation, source: Uint8Array, passes: number): Uint8Array => {
    const result = runOnce(step, source);
    return passes > 1 && !sameBytes(result, source) ? settle(step, result, passes - 1) : result;
  };
  const runSteps = memoized((text) =>
    recipe.steps.reduce<Uint8Array>(
      (source, step) =>
        typeof step === 'string'
          ? format(source, { ...options, style: step, otherOptOuts: true }).bytes
          : settle(step, source, step.passes),
      Buffer.from(text, 'latin1'),
    ),
  );
  const formatter = (source: Uint8Array) => {
    try {
      // The engine keeps the file's own line ends and BOM, which few formatters can read.
      return runSteps(decode(source.subarray(bomLength(source)), 'latin1').replaceAll('\r\n', '\n'));
    } catch (error) {
      const isRefusal = error instanceof EfmtError && REFUSALS.includes(error.code);
      if (isRefusal && subject && !sameBytes(source, subject)) return undefined;
      throw error;
    }
  };
  return { ...options, formatter };
}

/** For `status` and sweeps. A file that the formatter fails on counts as one that does not parse. */
export function surveyInStyle(source: Uint8Array, options: StyleOptions, engine?: CompiledEngine): Survey {
  try {
    return survey(source, withFormatter({ ...options, otherOptOuts: true }), engine);
  } catch (error) {
    if (!options.recipe || !(error instanceof EfmtError)) throw error;
    const { code, message } = error;
    return { result: unchanged(toInput(source), [{ code, message, severity: 'error' }]), forms: [] };
  }
}
