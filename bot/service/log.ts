import { textAt, valueAt } from '../basics/json.ts';

/** Errors from Octokit and Probot carry the request or the webhook, and so tokens and source. This keeps neither. */
export function describeError(error: unknown): object {
  if (typeof error !== 'object') return { message: String(error) };
  return {
    type: textAt(error, 'name'),
    message: textAt(error, 'message'),
    code: textAt(error, 'code'),
    status: valueAt(error, 'status'),
    stack: textAt(error, 'stack'),
  };
}
