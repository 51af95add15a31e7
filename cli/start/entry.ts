#!/usr/bin/env node
// dist/efmt-bot.js. A commit or an editor waits for some commands, so each of those runs from one
// precompiled script, without the module loader. The hook skips the argument parser too.
import './node-version.ts';
import { PRECOMPILED_COMMANDS, runPrecompiled } from './precompiled.ts';

const [command, name, ...flags] = process.argv.slice(2);

if (command === 'hook' && name === 'pre-commit' && flags.every((flag) => flag === '--check')) {
  runPrecompiled(new URL('./pre-commit.cjs', import.meta.url));
} else if (PRECOMPILED_COMMANDS.includes(command)) {
  runPrecompiled(new URL(`./${command}.cjs`, import.meta.url));
} else {
  await import(new URL('./main.js', import.meta.url).href);
}
