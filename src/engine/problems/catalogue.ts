import { BotProblems } from './bot.ts';
import { EngineProblems } from './engine.ts';
import { FileProblems } from './files.ts';
import { FindingProblems } from './findings.ts';
import { GitProblems } from './git.ts';
import type { Problem } from './problem.ts';
import { ServiceProblems } from './service.ts';
import { SweepProblems } from './sweep.ts';
import { ToolProblems } from './tools.ts';

/** Every problem, by topic and in order of code. */
export const TOPICS: Readonly<Record<string, readonly Problem[]>> = {
  'Erlang source': Object.values(EngineProblems),
  'Settings, files and flags': Object.values(FileProblems),
  'Git and the hook': Object.values(GitProblems),
  'Pull requests': Object.values(BotProblems),
  'Hosting the App': Object.values(ServiceProblems),
  'Sweeps and merges': Object.values(SweepProblems),
  'Other formatters': Object.values(ToolProblems),
  'Findings on changed lines': Object.values(FindingProblems),
};

export const PROBLEMS: readonly Problem[] = Object.values(TOPICS).flat();

/** Takes a code as people type or paste it: `FMT-0102`, `(FMT-0102)`, `fmt102`, `102`. */
export function findProblem(typed: string): Problem | undefined {
  const [, number] = /^\(?(?:FMT-?)?(\d+)\)?$/i.exec(typed.trim()) ?? [];
  return PROBLEMS.find(({ code }) => Number(code.slice('FMT-'.length)) === Number(number));
}
