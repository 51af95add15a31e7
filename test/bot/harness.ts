import { pathToFileURL } from 'node:url';
import { Octokit } from '@octokit/rest';
import { jobForEvent } from '../../bot/events.ts';
import { BlobCache } from '../../bot/github/repository/blob-cache.ts';
import { runJob } from '../../bot/run-job.ts';
import { FormatPool } from '../../bot/sandbox/pool.ts';
import { testGitHub } from '../support/github/for-test.ts';
import { directFetch } from '../support/github/server.ts';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const REPO = '/repos/{owner}/{repo}';
export const Route = {
  review: `POST ${REPO}/pulls/{pull_number}/reviews`,
  comments: `GET ${REPO}/pulls/{pull_number}/comments`,
  pull: `GET ${REPO}/pulls/{pull_number}`,
  files: `GET ${REPO}/pulls/{pull_number}/files`,
  blob: `GET ${REPO}/git/blobs/{file_sha}`,
  createCheck: `POST ${REPO}/check-runs`,
  updateCheck: `PATCH ${REPO}/check-runs/{check_run_id}`,
  reply: `POST ${REPO}/issues/{issue_number}/comments`,
  react: `POST ${REPO}/issues/comments/{comment_id}/reactions`,
  compare: `GET ${REPO}/compare/{basehead}`,
  ref: `GET ${REPO}/git/ref/{ref}`,
  rules: `GET ${REPO}/rules/branches/{branch}`,
  createCommit: `POST ${REPO}/git/commits`,
  updateRef: `PATCH ${REPO}/git/refs/{ref}`,
};

export const WORKER = pathToFileURL(`${PROJECT_ROOT}/dist/pull-request.worker.js`);
export const formatter = new FormatPool({ script: WORKER, timeoutMs: 100_000 });

/** A module in style, with one function for each expression. */
export function erl(...expressions) {
  const functions = expressions.map((expression, index) => `f${index}(X) ->\n    ${expression}.\n`);
  return ['-module(a).\n', ...functions].join('\n\n');
}

/** `count` expressions that each need one suggestion. */
export const untidy = (count) => Array.from({ length: count }, (_, index) => `{X,${index}}`);

/** The usual change: src/a.erl gets one untidy line. */
export const ONE_FAULT = { 'src/a.erl': erl('{X,1}') };

export const FAILING = { '.efmt.yml': 'review:\n  check: failure\n' };
export const AUTO_FIX = { '.efmt.yml': 'review:\n  auto_fix: true\n' };

/** What the bot said in these comments. */
export const saidIn = (comments) =>
  comments.filter(({ login }) => login === 'efmt-bot[bot]').map(({ body }) => body);

/** A repository on the stand-in, and the bot. */
export async function botAt(files) {
  const github = await testGitHub();
  const repo = github.createRepo(files);
  const logged = [];
  const record = (fields, message) => logged.push({ ...fields, message });

  /** Handles an event, by default the latest, as a process that has just started. */
  function handle({
    event = github.webhooks.events.at(-1),
    job = jobForEvent(event.name, event.payload),
    as = 'efmt-bot[bot]',
    permissions,
    baseUrl = github.url,
    ...context
  } = {}) {
    const log = { debug() {}, info() {}, warn() {}, error() {} };
    const fetch = github.faults.cutsConnections() ? undefined : directFetch(github);
    const auth = github.token({ as, permissions });
    const { request } = new Octokit({ baseUrl, auth, log, request: { fetch } });
    return runJob(job, {
      request,
      log: { info: record, warn: record, error: record },
      cache: new BlobCache(),
      formatter,
      settleMs: 20,
      ...context,
    });
  }
  const writes = () =>
    github.calls.filter(({ method, body }) => method !== 'GET' && !body.query?.startsWith('query'));
  return { github, repo, handle, writes, logged };
}

/** The same, with an open pull request. */
export async function botOn(base, changes, pullOptions = {}) {
  const bot = await botAt({ 'src/a.erl': erl('X'), ...base });
  const pull = bot.repo.openPull(changes, pullOptions);
  const check = () => pull.checkRuns().at(-1);
  const suggested = () =>
    pull
      .suggestions()
      .map((comment) => comment.suggestedLines().join('\n'))
      .sort();
  return { ...bot, pull, check, suggested };
}

/** A clone of the pull request, after `changed --base -w`. */
export function formattedClone(pull) {
  const clone = scratchFolder();
  clone.git('clone', '-q', '-b', pull.branch, pull.repo.dir, '.');
  const { status, stderr } = clone.call(['changed', '--base', `origin/${pull.base}`, '-w']);
  if (status !== 0) throw new Error(stderr);
  return clone;
}
