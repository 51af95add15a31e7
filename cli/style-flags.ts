// The flags that choose a style, for every command that formats local files. `openProject` takes them.
import { type Command, Option } from 'commander';
import { STYLE_NAMES } from '../engine/settings/settings.ts';
import { positiveInteger } from './arguments.ts';

export type { StyleFlags } from '../engine/settings/style-choice.ts';

export function addStyleFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--style <name>', "a built-in style, in place of the project's").choices(STYLE_NAMES),
    )
    .option('--print-width <n>', "the width at which erlfmt's style wraps", positiveInteger);
}
