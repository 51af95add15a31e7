// Branch rules, old check runs and people's habits refer to these, so they never change.

export const CHECK_NAME = 'efmt-bot';
export const FIX_BUTTON_ID = 'fix';
export const FIX_COMMAND = '/efmt fix';
