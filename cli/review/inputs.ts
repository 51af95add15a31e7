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

/** Where the running Action came from. The runner does not say for one that was checked out. */
export function readSourceUrl({ GITHUB_SERVER_URL, GITHUB_ACTION_REPOSITORY }: NodeJS.ProcessEnv) {
  return GITHUB_SERVER_URL && GITHUB_ACTION_REPOSITORY
    ? `${GITHUB_SERVER_URL}/${GITHUB_ACTION_REPOSITORY}`
    : undefined;
}

export function readRepository(fullName: string | undefined) {
  if (!fullName) throw badInput('no repository: pass --repo OWNER/NAME, or set GITHUB_REPOSITORY');
  const [, owner, repo] = /^([\w-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
  if (!owner) throw badInput(`the repository must be OWNER/NAME, not "${fullName}"`);
  return { owner, repo };
}

export function badInput(message: string): EfmtError {
  return new EfmtError(ActionProblems.missingInput, message);
}
