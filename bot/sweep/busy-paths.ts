import type { GitHub } from '../github/client.ts';
import { listFiles } from '../github/pull/pull-request.ts';
import { isSweep, type ListedPull } from './sweep-pulls.ts';

const DAY_MS = 86_400_000;

/** What open pull requests touch, under both names if renamed. One that is stale does not count. */
export async function busyPaths(github: GitHub, staleDays: number): Promise<Set<string>> {
  const paths = new Set<string>();
  const cutOff = Date.now() - staleDays * DAY_MS;
  for (const pull of await github.list<ListedPull>('/pulls', { state: 'open' })) {
    if (isSweep(pull) || Date.parse(pull.updated_at) < cutOff) continue;
    for (const { filename, previous_filename } of await listFiles(github, pull.number)) {
      paths.add(filename).add(previous_filename ?? filename);
    }
  }
  return paths;
}
