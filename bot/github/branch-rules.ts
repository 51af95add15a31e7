import type { GitHub } from './client.ts';
import { GitHubError, isOutage, optional } from './errors.ts';

interface Branch {
  /** True under any ruleset, even one that only forbids deleting the branch. */
  readonly protected: boolean;
  /** Branch protection, which is older than rulesets. Only an administrator may read its terms. */
  readonly protection?: { readonly enabled?: boolean };
}

/** Rules that no new commit can meet. The others, such as signatures or a message's pattern, GitHub judges. */
const FORBID_PUSHES = [
  'code_scanning',
  'merge_queue',
  'pull_request',
  'required_deployments',
  'required_status_checks',
  'update',
  'workflows',
];

/**
 * What keeps someone with write access from pushing to a branch, as far as can be read. Trying would not
 * tell: our token may be allowed past rules that bind whoever asked.
 */
export async function obstacleToPush(github: GitHub, branch: string): Promise<string | undefined> {
  const found = await optional(github.get<Branch>('/branches/{branch}', { branch }));
  if (found && !found.protected) return undefined;
  let rules: { type: string }[] | undefined;
  try {
    rules = await github.list('/rules/branches/{branch}', { branch });
  } catch (error) {
    if (isOutage(error)) return 'GitHub did not answer when asked for its rules';
    // Some servers and plans have no rulesets.
    if (!(error instanceof GitHubError)) throw error;
  }
  const rule = rules?.find(({ type }) => FORBID_PUSHES.includes(type));
  if (rule) return `it is a protected branch, with the rule \`${rule.type}\``;
  if (!found) return undefined;
  const hasProtection = found.protection?.enabled ?? rules?.length === 0;
  // Beside a ruleset GitHub is left to judge, but not for a person's token, which may be an administrator's.
  return hasProtection && (!rules?.length || (await github.viewer()))
    ? 'it is a protected branch'
    : undefined;
}
