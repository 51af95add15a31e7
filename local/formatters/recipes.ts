// From `formatter` in the settings to recipes. Nothing else makes one, so nothing runs that was not allowed.
import { parse, resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { FormatterStep } from '../../engine/settings/settings.ts';
import { type Host, runsAProgram, spell } from './host.ts';
import { type FindPlugins, findLaunch } from './launch.ts';
import { PRESETS } from './presets/index.ts';
import type { ProjectSide } from './presets/preset.ts';
import { FormatterProblems } from './problems.ts';
import { findProgram, missingProgram, repositoryPaths } from './programs.ts';
import { FILE_PLACEHOLDER, placeOf, type Recipe } from './recipe.ts';

export interface Place extends Host, ProjectSide {
  /** Absent where there is no clone, or none to trust. */
  readonly root?: string;
  /** Likewise. */
  readonly findPlugins?: FindPlugins;
  /** Tells the user how to allow these steps, which are spelt as a list. */
  howToAllow(list: string): string;
}

type StepFor = (path: string) => Recipe['steps'][number] | undefined;

const USE_THE_STYLE =
  "\nerlfmt's style is built in, and needs no program: write `style: erlfmt` in its place.";

/** Any other command may be a script that calls rebar3_format. */
const READS_NO_DIRECTIVES = ['efmt', 'erlfmt', 'erlalign', 'emacs'];

/** Throws unless every step is allowed and installed. */
export function recipesFor(steps: readonly FormatterStep[], place: Place): (path: string) => Recipe {
  const refused = steps
    .filter(runsAProgram)
    .map(spell)
    .filter((step) => !place.allowed.includes(step));
  if (refused.length > 0) {
    const list = [...new Set(refused)].join(', ');
    const message = `.efmt.yml asks to format with ${list}, which has not been allowed to run here`;
    const advice = refused.includes('erlfmt') ? USE_THE_STYLE : '';
    throw new EfmtError(FormatterProblems.notAllowed, `${message}${advice}\n${place.howToAllow(list)}`);
  }
  const prepared = steps.map((step) => prepare(step, place));
  return (path) => ({
    copy: placeOf(path),
    steps: prepared.flatMap((stepFor) => stepFor(path) ?? []),
    conditions: place.conditions,
  });
}

function prepare(step: FormatterStep, place: Place): StepFor {
  if (step === 'efmt') return () => step;
  if (typeof step === 'string') return preparePreset(step, place);
  return 'style' in step ? () => step.style : prepareCommand(step.command, place);
}

function preparePreset(name: keyof typeof PRESETS, place: Place): StepFor {
  const preset = PRESETS[name];
  const { passes = 1, readsDirectives = false } = preset;
  const launch = findLaunch(preset, place, name === 'erlfmt' ? USE_THE_STYLE : '');
  const callFor = preset.prepare(place);
  return (path) => {
    const call = callFor(path);
    return (
      call && { ...launch(call, path), files: call.files, name, isFilter: false, passes, readsDirectives }
    );
  };
}

function prepareCommand(command: readonly string[], place: Place): StepFor {
  const inRepository = repositoryPaths({ command });
  const [name, ...args] = command.map((word) => (inRepository.includes(word) ? fromRoot(word, place) : word));
  const program = findProgram(name, place.conditions) ?? missingProgram(name);
  return (path) => ({
    name: command[0],
    program,
    args: args.map((word) => word.replaceAll(FILE_PLACEHOLDER, placeOf(path))),
    isFilter: !args.some((word) => word.includes(FILE_PLACEHOLDER)),
    files: {},
    passes: 1,
    readsDirectives: !READS_NO_DIRECTIVES.includes(parse(name).name),
  });
}

function fromRoot(path: string, { root }: Place): string {
  if (root !== undefined) return resolve(root, path);
  const message = `the formatter in .efmt.yml needs ${path}, and the repository's files are not run here`;
  throw new EfmtError(FormatterProblems.unusableSetting, message);
}
