import { expect, test } from 'vitest';
import { Bursts } from '../../../bot/service/bursts.ts';

test('jobs wait for a burst to pass, but not for steady traffic', () => {
  const bursts = new Bursts();
  const waitAfterWebhookAt = (now) => {
    bursts.noteWebhook(now);
    return bursts.remainingMs(now);
  };
  expect(bursts.remainingMs(0)).toBe(0);
  const waits = Array.from({ length: 100 }, (_, index) => waitAfterWebhookAt(index * 50));
  expect(waits).toEqual([...Array(39).fill(100), 50, ...Array(60).fill(0)]);
  expect(waitAfterWebhookAt(6000)).toBe(100);
  expect(bursts.remainingMs(6100)).toBe(0);
});
