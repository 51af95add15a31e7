// dist/pre-commit.cjs: `efmt-bot hook pre-commit [--check]`, with nothing else in the bundle.
import { runPreCommit } from '../changed/pre-commit.ts';
import { Exit } from '../command.ts';
import { printError } from '../output/diagnostics.ts';

runPreCommit(process.argv.includes('--check'))
  .catch((error) => {
    printError(error);
    return Exit.couldNotRun;
  })
  // All output is written by now, and this skips the taking down of the heap.
  .then((code) => process.exit(code));
