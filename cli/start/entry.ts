#!/usr/bin/env node
// A commit or an editor waits for some commands, so each of those runs from one precompiled script. The hook
// skips the argument parser too. This is dist/efmt-bot.cjs, because loading an ES module adds a quarter to
// Node's start, and also dist/efmt-bot.js, which hooks and scripts written for 0.1.0 name.
import './node-version.ts';
import { likelyStyle, PRECOMPILED_COMMANDS, runPrecompiled } from './precompiled.ts';

const [command, name, ...flags] = process.argv.slice(2);

if (command === 'hook' && name === 'pre-commit' && flags.every((flag) => flag === '--check')) {
  runPrecompiled(new URL('./pre-commit.cjs', import.meta.url), likelyStyle());
} else if (PRECOMPILED_COMMANDS.includes(command)) {
  runPrecompiled(new URL(`./${command}.cjs`, import.meta.url));
} else {
  void import(new URL('./main.js', import.meta.url).href);
}
