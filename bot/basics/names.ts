// Branch rules, old check runs and people's habits refer to these, so they never change.

export const CHECK_NAME = 'efmt-bot';
export const SWEEP_CHECK_NAME = 'efmt-bot sweep';
export const FIX_BUTTON_ID = 'fix';
export const FIX_COMMAND = '/efmt fix';
export const RESUME_COMMAND = '/efmt resume';
export const SWEEP_BRANCH = 'efmt-bot/sweep';

/** Only at the start of a comment, so that quoting or mentioning a command does nothing. */
export function isCommand(body: string, command: string): boolean {
  return body.trim().split(/\s+/, 2).join(' ').toLowerCase() === command;
}
