import { expect, test } from 'vitest';
import { efmtBot } from '../../bot/app.ts';
import { MANIFEST } from '../support/github/accounts.ts';

const PUSH = {
  ref: 'refs/heads/main',
  repository: { name: 'shop', owner: { login: 'acme' }, default_branch: 'main' },
};

function handlersWith(host) {
  const handlers = {};
  efmtBot(host)({ on: (event, handler) => Object.assign(handlers, { [event]: handler }) });
  return handlers;
}

test('listens for exactly the events that app.yml names', () => {
  expect(Object.keys(handlersWith({})).sort()).toEqual(MANIFEST.default_events.toSorted());
});

test('a delivery fails when its job cannot be stored, and one without an installation stores nothing', async () => {
  const { push } = handlersWith({ enqueue: (job, installation) => Promise.reject({ job, installation }) });
  await expect(push({ name: 'push', payload: { ...PUSH, installation: { id: 7 } } })).rejects.toMatchObject({
    job: { kind: 'sweep' },
    installation: 7,
  });
  await expect(push({ name: 'push', payload: PUSH })).resolves.toBeUndefined();
});
