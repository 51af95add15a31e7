import { expect, test } from 'vitest';
import { GitHubError } from '../../../../bot/github/errors.ts';
import { walkToMergeBase } from '../../../../bot/github/repository/merge-base.ts';

/** Serves a history in which commit n has the parents `graph[n]`, all lower than n. */
function serving(graph, timeOf, lists = true) {
  const committer = (n) => ({ date: new Date(timeOf(n) * 1000).toISOString() });
  const shape = (n) => ({ sha: `${n}`, parents: graph[n].map((parent) => ({ sha: `${parent}` })) });
  const github = {
    calls: 0,
    async get(path, { sha, commit_sha }) {
      github.calls++;
      if (path !== '/commits') return { ...shape(commit_sha), committer: committer(Number(commit_sha)) };
      if (!lists) throw new GitHubError(404, 'Not Found');
      const page = [...ancestors(graph, Number(sha))].sort((a, b) => b - a).slice(0, 100);
      return page.map((n) => ({ ...shape(n), commit: { committer: committer(n) } }));
    },
  };
  return github;
}

function ancestors(graph, n) {
  const found = new Set([n]);
  for (const each of found) for (const parent of graph[each]) found.add(parent);
  return found;
}

test.each([
  ['a second apart', (n) => n, true],
  ['in the same second, and not listed', () => 1, false],
])('with commits %s it finds a best shared commit of random histories', async (_, timeOf, lists) => {
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  for (let round = 0; round < 200; round++) {
    const parentsOf = (n) => [n - 1 - below(Math.min(n, 4)), ...(below(3) === 0 ? [below(n)] : [])];
    const graph = Array.from({ length: 20 }, (_, n) => (n === 0 ? [] : parentsOf(n)));
    const [base, head] = [below(20), below(20)];
    const shared = [...ancestors(graph, base)].filter((n) => ancestors(graph, head).has(n));
    const best = shared.filter((n) => !shared.some((other) => other !== n && ancestors(graph, other).has(n)));
    expect(best).toContain(
      Number(await walkToMergeBase(serving(graph, timeOf, lists), `${base}`, `${head}`)),
    );
  }
});

test('a base that is 1,000 commits ahead costs a call for each hundred', async () => {
  const graph = [[], [0], ...Array.from({ length: 1000 }, (_, n) => [n && n + 1])];
  const github = serving(graph, (n) => n);
  expect([await walkToMergeBase(github, '1001', '1'), github.calls]).toEqual(['0', 11]);
});

test('histories that never meet have none', async () => {
  expect(
    await walkToMergeBase(
      serving([[], []], () => 1),
      '0',
      '1',
    ),
  ).toBeUndefined();
});
