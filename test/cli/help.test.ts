import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const COMMANDS = readdirSync(join(PROJECT_ROOT, 'cli/commands')).map((file) => basename(file, '.ts'));

test('--help lists every command', () => {
  const { stdout } = scratchFolder().call(['--help']);
  const [, list] = /^Commands:\n(.*?)\n\nExamples:\n/ms.exec(stdout);
  expect(list.match(/(?<=^ {2})\S+/gm).sort()).toEqual(COMMANDS.toSorted());
});

test.each([...COMMANDS, 'hook pre-commit', 'hook merge-driver'])('%s --help has an example', (command) => {
  const { status, stdout, stderr } = scratchFolder().call([...command.split(' '), '--help']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(new RegExp(`^Usage: efmt-bot ${command} [^\\n]*\\n\\n\\w`));
  expect(stdout).toMatch(new RegExp(`^Example.*:\\n(  .*\\n)*  .*efmt-bot ${command.split(' ')[0]}\\b`, 'm'));
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});
