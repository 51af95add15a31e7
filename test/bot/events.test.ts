import { describe, expect, test } from 'vitest';
import { jobForEvent } from '../../bot/events.ts';

const repository = { name: 'shop', owner: { login: 'acme' } };
const person = { login: 'author', type: 'User' };
const bot = { login: 'other[bot]', type: 'Bot' };
const target = { version: 1, owner: 'acme', repo: 'shop', pull: 7 };

describe('a pull request', () => {
  const jobFor = (action, more = {}) =>
    jobForEvent('pull_request', {
      action,
      repository,
      sender: person,
      pull_request: { number: 7, head: { sha: 'abc' } },
      ...more,
    });

  test.each(['opened', 'reopened', 'synchronize', 'ready_for_review'])('is reviewed when %s', (action) => {
    expect(jobFor(action)).toEqual({
      ...target,
      kind: 'review',
      headSha: 'abc',
      eventSha: 'abc',
      sender: 'author',
      mayAutoFix: true,
    });
  });

  test.each(['closed', 'assigned', 'edited'])('is left alone when %s', (action) => {
    expect(jobFor(action)).toBeUndefined();
  });

  test('is reviewed when its base changes', () => {
    expect(jobFor('edited', { changes: { base: {} } }).kind).toBe('review');
  });

  test('may not be fixed after a push by a bot', () => {
    expect(jobFor('synchronize', { sender: bot }).mayAutoFix).toBe(false);
  });
});

describe('a comment', () => {
  const jobFor = (body, more = {}) =>
    jobForEvent('issue_comment', {
      action: 'created',
      repository,
      sender: person,
      issue: { number: 7, pull_request: {} },
      comment: { id: 3, body, user: person },
      ...more,
    });

  test.each(['/efmt fix', ' /efmt  fix\r\nplease'])('%j asks for a fix', (body) => {
    expect(jobFor(body)).toEqual({ ...target, kind: 'fix-by-comment', commentId: 3, sender: 'author' });
  });

  test.each(['> /efmt fix', 'try /efmt fix', '/efmt fixed', '`/efmt fix`', ''])('%j does not', (body) => {
    expect(jobFor(body)).toBeUndefined();
  });

  test.each([{ sender: bot }, { action: 'edited' }, { issue: { number: 7 } }])(
    'is ignored with %j',
    (more) => {
      expect(jobFor('/efmt fix', more)).toBeUndefined();
    },
  );
});

test('only our own check run counts', () => {
  const jobFor = (name) =>
    jobForEvent('check_run', {
      action: 'requested_action',
      repository,
      sender: person,
      check_run: { name, external_id: '7', head_sha: 'abc', pull_requests: [] },
      requested_action: { identifier: 'fix' },
    });
  expect(jobFor('efmt-bot')).toEqual({ ...target, kind: 'fix-by-button', headSha: 'abc', sender: 'author' });
  expect(jobFor('lint')).toBeUndefined();
});

test.each([null, 'text', {}, { repository, action: 'opened', pull_request: 1 }])(
  '%j gives no job',
  (payload) => {
    expect(jobForEvent('pull_request', payload)).toBeUndefined();
  },
);

test.each([
  ['refs/heads/main', { version: 1, kind: 'sweep', owner: 'acme', repo: 'shop' }],
  ['refs/heads/topic', undefined],
  ['refs/tags/main', undefined],
])('a push to %s asks for %j', (ref, job) => {
  expect(jobForEvent('push', { ref, repository: { ...repository, default_branch: 'main' } })).toEqual(job);
});
