// dist/pre-commit.cjs: `efmt-bot hook pre-commit [--check]`, with nothing else in the bundle.
import { runPreCommit } from '../changed/pre-commit.ts';
import { Exit } from '../command.ts';
import { printError } from '../output/diagnostics.ts';

runPreCommit(process.argv.includes('--check'))
  .catch((error) => {
    printError(error);
    return Exit.couldNotRun;
  })
  .then((code) => {
    process.exitCode = code;
  });
