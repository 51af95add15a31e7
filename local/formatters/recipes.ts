// From `formatter` in the settings to recipes. Nothing else makes one, so nothing runs that was not allowed.
import { resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { ReadFile } from '../../engine/settings/paths.ts';
import type { FormatterStep } from '../../engine/settings/settings.ts';
import { type Host, spell } from './host.ts';
import { PRESETS } from './presets/index.ts';
import { FormatterProblems } from './problems.ts';
import { findProgram, repositoryPaths } from './programs.ts';
import { FILE_PLACEHOLDER, placeOf, type Recipe } from './recipe.ts';

export interface Place extends Host {
  /** Reads the project's files, for each formatter's own settings. */
  readonly read: ReadFile;
  /** Absent where there is no clone, or none to trust. */
  readonly root?: string;
  /** Tells the user how to allow these steps, which are spelt as a list. */
  howToAllow(list: string): string;
}

/** Throws unless every step is allowed and installed. */
export function recipesFor(steps: readonly FormatterStep[], place: Place): (path: string) => Recipe {
  const refused = steps.map(spell).filter((step) => step !== 'efmt' && !place.allowed.includes(step));
  if (refused.length > 0) {
    const list = [...new Set(refused)].join(', ');
    const message = `.efmt.yml asks to format with ${list}, which has not been allowed to run here`;
    throw new EfmtError(FormatterProblems.notAllowed, `${message}\n${place.howToAllow(list)}`);
  }
  const prepared = steps.map((step) => prepare(step, place));
  return (path) => ({
    copy: placeOf(path),
    steps: prepared.flatMap((stepFor) => stepFor(path) ?? []),
    conditions: place.conditions,
  });
}

function prepare(step: FormatterStep, place: Place): (path: string) => Recipe['steps'][number] | undefined {
  if (step === 'efmt') return () => step;
  if (typeof step === 'string') {
    const program = findProgram(PRESETS[step].program, place.conditions);
    const callFor = PRESETS[step].prepare(place.read);
    return (path) => {
      const call = callFor(path);
      return call && { ...call, name: step, program, isFilter: false };
    };
  }
  if ('style' in step) {
    throw new EfmtError(FormatterProblems.unusableSetting, `a chain cannot hold ${spell(step)}`);
  }
  const inRepository = repositoryPaths(step);
  const [name, ...args] = step.command.map((word) =>
    inRepository.includes(word) ? fromRoot(word, place) : word,
  );
  const program = findProgram(name, place.conditions);
  return (path) => ({
    name: step.command[0],
    program,
    args: args.map((word) => word.replaceAll(FILE_PLACEHOLDER, placeOf(path))),
    isFilter: !args.some((word) => word.includes(FILE_PLACEHOLDER)),
    files: {},
  });
}

function fromRoot(path: string, { root }: Place): string {
  if (root !== undefined) return resolve(root, path);
  const message = `the formatter in .efmt.yml needs ${path}, and the repository's files are not run here`;
  throw new EfmtError(FormatterProblems.unusableSetting, message);
}
