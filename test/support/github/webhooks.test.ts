import examples from '@octokit/webhooks-examples/api.github.com/index.json' with { type: 'json' };
import { expect, test } from 'vitest';
import { APP } from './accounts.ts';
import { testGitHub } from './for-test.ts';

/** `path: type` for every field, but for those that are null, whose type is unknown. */
function fieldsOf(value, path = '') {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`));
}

// The examples have no comment on a pull request and none that is merged, and predate the other fields.
const NOT_IN_EXAMPLES = /^\.issue\.(pull_request|draft)|\.merged_at|\.app\.(slug|permissions\.merge_queues)/;

test("webhooks have no field that GitHub's published examples lack", async () => {
  const github = await testGitHub();
  const repo = github.createRepo({ a: '1\n' });
  const pull = repo.openPull({ a: '2\n' });
  pull.push({ a: '3\n' });
  pull.comment('Hello');
  repo.checkRuns.push({
    ...{ id: 1, name: 'check', head_sha: pull.head, status: 'queued', login: APP.login },
    ...{ output: { annotations: [] }, actions: [{ identifier: 'fix' }] },
  });
  pull.pressButton('fix');
  pull.merge('squash');

  expect(github.webhooks.events).toHaveLength(5);
  for (const { name, payload } of [...github.webhooks.events, ...github.webhooks.pushes]) {
    const published = examples.find((webhook) => webhook.name === name).examples;
    const known = new Set(published.flatMap((example) => fieldsOf(example)));
    expect(fieldsOf(payload).filter((field) => !known.has(field) && !NOT_IN_EXAMPLES.test(field))).toEqual(
      [],
    );
  }
});
