import { readFileSync } from 'node:fs';
import { idAt, textAt, valueAt } from '../../bot/basics/json.ts';
import { jobForEvent, sentByBot } from '../../bot/events.ts';
import type { FixJob, ReviewJob } from '../../bot/job/job.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { ToolOutputFlags } from '../tool-output.ts';
import { ActionProblems } from './problems.ts';

export interface ReviewFlags extends ToolOutputFlags {
  readonly repo?: string;
  readonly pr?: number;
  readonly dryRun?: boolean;
}

export function readToken(env: NodeJS.ProcessEnv): string {
  const token = (env.GITHUB_TOKEN || env.GH_TOKEN)?.trim();
  if (!token) throw badInput('no token: set GITHUB_TOKEN');
  if (/[^!-~]/.test(token)) throw badInput('GITHUB_TOKEN holds characters that no token has');
  return token;
}

export function readApiUrl(env: NodeJS.ProcessEnv): string {
  const url = env.GITHUB_API_URL?.replace(/\/+$/, '') || 'https://api.github.com';
  if (/^https?:/i.test(url) && URL.canParse(url)) return url;
  throw badInput('GITHUB_API_URL must be an http:// or https:// URL');
}

/** Flags win over the workflow's event. Nothing for an event that asks for nothing, such as most comments. */
export function readJob(flags: ReviewFlags, env: NodeJS.ProcessEnv): ReviewJob | FixJob | undefined {
  const event =
    env.GITHUB_EVENT_PATH && flags.pr === undefined ? readEvent(env.GITHUB_EVENT_PATH) : undefined;
  const repository = readRepository(
    flags.repo || env.GITHUB_REPOSITORY || textAt(event, 'repository.full_name'),
  );
  if (valueAt(event, 'issue')) {
    const job = jobForEvent('issue_comment', event);
    return job?.kind === 'fix-by-comment' ? { ...job, ...repository } : undefined;
  }
  const pull = flags.pr ?? idAt(event, 'pull_request.number');
  if (!pull) throw badInput('no pull request: pass --pr NUMBER, or run on a pull_request event');
  const headSha = textAt(event, 'pull_request.head.sha');
  return { version: 1, kind: 'review', ...repository, pull, headSha, mayAutoFix: !sentByBot(event) };
}

export function readRepository(fullName: string | undefined) {
  if (!fullName) throw badInput('no repository: pass --repo OWNER/NAME, or set GITHUB_REPOSITORY');
  const [, owner, repo] = /^([\w-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
  if (!owner) throw badInput(`the repository must be OWNER/NAME, not "${fullName}"`);
  return { owner, repo };
}

function readEvent(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw badInput(`cannot read the event at GITHUB_EVENT_PATH: ${textAt(error, 'message')}`);
  }
}

export function badInput(message: string): EfmtError {
  return new EfmtError(ActionProblems.missingInput, message);
}
