#!/usr/bin/env node
// dist/efmt-bot.js. Every commit waits for the hook, so it skips the argument parser and the module
// loader, and runs from one precompiled script.
import { runPrecompiled } from './precompiled.ts';

const [command, name, ...flags] = process.argv.slice(2);

if (command === 'hook' && name === 'pre-commit' && flags.every((flag) => flag === '--check')) {
  runPrecompiled(new URL('./pre-commit.cjs', import.meta.url));
} else {
  await import(new URL('./main.js', import.meta.url).href);
}
