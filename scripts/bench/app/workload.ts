// The built service against the stand-in for GitHub, all on this machine.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { startGitHub } from '../../../test/support/github/index.ts';
import { signedRequest } from '../../../test/support/github/webhooks.ts';
import { Service } from '../../../test/support/service.ts';

export const legacy = (name: string) => `-module(${name}).\n\nold(X)->\n  X.\n`;
export const changed = (name: string, tag: number | string) =>
  `${legacy(name)}\nnew(A,B)->\n  {A+B,"${tag}"}.\n`;

export async function withServices(count: number, env: object, measure): Promise<void> {
  const github = await startGitHub();
  // Tests turn the warm-up off. Here it is as users have it.
  const services = Array.from(
    { length: count },
    () => new Service(github, { env: { WARM_UP_WEBHOOKS: '', ...env } }),
  );
  try {
    await measure(github, await Promise.all(services.map((service) => service.ready())));
  } finally {
    await Promise.all(services.map((service) => service.stop()));
    await github.close();
  }
}

/** Each needs one suggestion. Their webhooks are left in `github.webhooks.events`. */
export function openPulls(github, count: number, fullName = 'acme/shop') {
  const repo = github.createRepo({ 'src/m.erl': legacy('m') }, fullName);
  return Array.from({ length: count }, (_, n) =>
    repo.openPull({ 'src/m.erl': changed('m', `${fullName} ${n}`) }),
  );
}

/** Shares the webhooks out among `services`, and returns the answers' times in words. */
export async function deliverAll(events: object[], services: Service[], inFlight: number): Promise<string> {
  const deliveries = events.map((event, index) => ({
    url: services[index % services.length].webhookUrl,
    ...signedRequest(event),
  }));
  const sender = fork(new URL('./sender.ts', import.meta.url));
  sender.on('exit', (code) => code && sender.emit('error', new Error('The webhooks could not be sent')));
  sender.send({ deliveries, inFlight });
  const [times] = await once(sender, 'message');
  times.sort((a: number, b: number) => a - b);
  const percentile = (share: number) => times[Math.ceil(times.length * share) - 1].toFixed(0);
  return `p50 ${percentile(0.5)} ms, p99 ${percentile(0.99)} ms`;
}

/** Call this once the services have stopped, so that anything about to be posted twice has had its chance. */
export function demandReviewedOnce(pulls): void {
  const wrong = pulls.filter(
    (pull) => pull.reviews.length !== 1 || pull.suggestions().length !== 1 || pull.checkRuns().length !== 1,
  );
  if (wrong.length > 0) throw new Error(`${wrong.length} pull requests were not reviewed exactly once`);
}
