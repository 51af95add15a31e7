// Each FMT code lives with the code that raises it. This collects them for `explain` and docs/errors.md.
import { BotProblems } from '../bot/basics/problems.ts';
import { ServiceProblems } from '../bot/service/problems.ts';
import { EditorProblems } from '../editor/problems.ts';
import { FindingProblems } from '../engine/findings/problems.ts';
import { EngineProblems } from '../engine/problems/engine.ts';
import type { Problem } from '../engine/problems/problem.ts';
import { SettingsProblems } from '../engine/settings/problems.ts';
import { ErlfmtProblems } from '../engine/styles/erlfmt/problems.ts';
import { SweepProblems } from '../engine/sweep/problems.ts';
import { HookProblems } from '../hooks/problems.ts';
import { DiskProblems } from '../local/disk/problems.ts';
import { FormatterProblems } from '../local/formatters/problems.ts';
import { GitProblems } from '../local/git/problems.ts';
import { SweepCommandProblems } from './measure/problems.ts';
import { CliProblems } from './problems.ts';
import { ActionProblems } from './review/problems.ts';

const TABLES: readonly Readonly<Record<string, Problem>>[] = [
  BotProblems,
  ServiceProblems,
  FindingProblems,
  EngineProblems,
  ErlfmtProblems,
  SettingsProblems,
  SweepProblems,
  HookProblems,
  EditorProblems,
  DiskProblems,
  FormatterProblems,
  GitProblems,
  SweepCommandProblems,
  CliProblems,
  ActionProblems,
];

/** Each has a hundred codes, in this order. */
const TOPIC_NAMES = [
  'Erlang source',
  'Settings, files and flags',
  'Git and the hook',
  'Pull requests',
  'Sweeps and merges',
  'Other formatters',
  'Findings on changed lines',
];

const numberOf = ({ code }: Problem) => Number(code.slice('FMT-'.length));

export const PROBLEMS: readonly Problem[] = TABLES.flatMap(Object.values).sort(
  (a, b) => numberOf(a) - numberOf(b),
);

function topicOf(problem: Problem): string {
  const isOfService = Object.values<Problem>(ServiceProblems).includes(problem);
  return isOfService ? 'Hosting the App' : TOPIC_NAMES[Math.floor(numberOf(problem) / 100)];
}

/** Every problem, by topic and in order of code. */
export const TOPICS: Readonly<Record<string, readonly Problem[]>> = Object.fromEntries(
  PROBLEMS.map(topicOf).map((topic) => [topic, PROBLEMS.filter((problem) => topicOf(problem) === topic)]),
);

/** Takes a code as people type or paste it: `FMT-0102`, `(FMT-0102)`, `fmt102`, `102`. */
export function findProblem(typed: string): Problem | undefined {
  const [, number] = /^\(?(?:FMT-?)?(\d+)\)?$/i.exec(typed.trim()) ?? [];
  return PROBLEMS.find((problem) => numberOf(problem) === Number(number));
}
