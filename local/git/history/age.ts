import type { Repository } from '../repository.ts';
import { ignoredCommits } from './ignored.ts';
import { touches } from './log.ts';

/**
 * `paths`, those longest left alone first, and last those never committed. Commits that blame ignores do
 * not count, so a file that one sweep began keeps its place in line until it is done.
 */
export async function longestLeftAloneFirst(
  repository: Repository,
  paths: readonly string[],
): Promise<string[]> {
  const { head } = repository;
  if (!head || paths.length < 2) return [...paths];
  const ignored = ignoredCommits(repository, head);

  const unseen = new Set(paths);
  const lastTouches: { path: string; time: number; depth: number }[] = [];
  let depth = 0;
  let previous = '';
  for await (const { path, commit, time } of touches(repository, [head])) {
    if (commit !== previous) depth++;
    previous = commit;
    if (!ignored.has(commit) && unseen.delete(path)) lastTouches.push({ path, time, depth });
    if (unseen.size === 0) break;
  }
  lastTouches.sort((a, b) => a.time - b.time || b.depth - a.depth);
  return [...lastTouches.map(({ path }) => path), ...unseen];
}
