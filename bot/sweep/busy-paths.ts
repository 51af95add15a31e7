import { nameOf } from '../../engine/settings/paths.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import { listRenames } from '../github/pull/compare.ts';
import { isFromFork, listFiles } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { runTask } from '../sandbox/run-task.ts';
import { isSweep, type ListedPull } from './sweep-pulls.ts';

const DAY_MS = 86_400_000;

/** What open pull requests touch, under any name that they or the base have given it since. */
export async function busyPaths(
  pool: FormatPool,
  repository: Repository,
  tip: string,
  settings: Settings['sweep'],
): Promise<Set<string>> {
  const { github } = repository;
  const onBase = await repository.at(tip).entries();
  const busy = new Set<string>();
  const untraced = new Set<string>();
  for (const pull of await pullsThatCount(pool, repository, tip, settings)) {
    const files = await listFiles(github, pull.number);
    for (const { filename } of files) busy.add(filename);
    const oldNames = files
      .filter(({ status }) => status !== 'added')
      .map((file) => file.previous_filename ?? file.filename);
    const renames = oldNames.every((path) => onBase.has(path))
      ? []
      : await listRenames(github, pull.head.sha, tip);
    for (const path of oldNames) {
      const now = onBase.has(path) ? path : renames.find((file) => file.previous_filename === path)?.filename;
      if (now) busy.add(now);
      else untraced.add(nameOf(path));
    }
  }
  // GitHub tells of 300 changed files at most. A module that moves to another folder keeps its name.
  for (const path of onBase.keys()) if (untraced.has(nameOf(path))) busy.add(path);
  return busy;
}

async function pullsThatCount(
  pool: FormatPool,
  repository: Repository,
  tip: string,
  settings: Settings['sweep'],
) {
  const cutOff = Date.now() - settings.staleBranchDays * DAY_MS;
  const open = await repository.github.list<ListedPull>('/pulls', { state: 'open' });
  const active = open.filter((pull) => !isSweep(pull) && !(Date.parse(pull.updated_at) < cutOff));
  if (settings.ignoreBranches.length === 0) return active;
  const request = { globs: settings.ignoreBranches, branches: active.map(ownBranches) };
  const ignored = await runTask(pool, repository.at(tip), 'matchBranches', request);
  return active.filter((_, index) => !ignored[index]);
}

/** A pull request into a branch that never counts does not count either. A fork's names say nothing. */
function ownBranches(pull: ListedPull): string[] {
  const { head, base } = pull;
  return [
    ...(isFromFork(pull) ? [] : [head.ref]),
    ...(base.ref === base.repo?.default_branch ? [] : [base.ref]),
  ];
}
