import { onTestFinished } from 'vitest';
import { testGitHub } from '../../support/github/for-test.ts';
import { Service } from '../../support/service.ts';

export const PATH = 'src/cart.erl';
export const BASE = '-module(cart).\n';
export const UNTIDY = `${BASE}\n\nconfidential(A,B)->A+B.\n`;
export const TIDY = `${BASE}\n\nconfidential(A, B) -> A + B.\n`;
export const GET_PULL = 'GET /repos/{owner}/{repo}/pulls/{pull_number}';
export const POST_REVIEW = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews';

/** A service that is killed when the running test ends. */
export function testService(github, options = {}) {
  const service = new Service(github, options);
  onTestFinished(() => service.stop('SIGKILL'));
  return service;
}

/** A repository whose webhooks go to a running service. */
export async function runningApp(env = {}) {
  const github = await testGitHub();
  const repo = github.createRepo({ [PATH]: BASE });
  const service = await testService(github, { env }).ready();
  github.webhooks.connect(service.webhookUrl);
  return { github, repo, service };
}

/** Holds up the next call to `route`. `reached` resolves when it arrives, and `release` lets it go on. */
export function holdCall(github, route) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const reached = new Promise((resolve) => {
    const before = () => {
      resolve();
      return released;
    };
    github.faults.add(route, { before });
  });
  return { reached, release };
}
