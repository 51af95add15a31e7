import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { HALF_BROKEN, TIDY, UNTIDY } from './samples.ts';

test('formats standard input, and never writes the file it is named after', () => {
  const folder = scratchFolder({ 'a.erl': 'old' });
  const result = folder.call(['fmt', '-w', '--stdin-filepath', 'a.erl'], { input: UNTIDY });
  expect(result).toMatchObject({ status: 0, stdout: TIDY, stderr: '' });
  expect(folder.read('a.erl')).toBe('old');
});

test('-c checks it, under the name given', () => {
  const args = ['fmt', '-c', '--stdin-filepath', 'src/new.erl', '-'];
  const { status, stdout, stderr } = scratchFolder().call(args, { input: HALF_BROKEN });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^--- a\/src\/new\.erl\n/);
  expect(stderr).toMatch(/^src\/new\.erl:1:7: /);
});

test('an excluded file comes back as it was, from whichever folder the editor runs in', () => {
  const project = scratchFolder({ '.efmt.yml': 'exclude: gen' });
  const run = (path) =>
    scratchFolder().call(['fmt', '--stdin-filepath', project.path(path), '-'], { input: UNTIDY });
  expect(run('gen/a.erl')).toMatchObject({ status: 0, stdout: UNTIDY });
  expect(run('src/a.erl')).toMatchObject({ status: 0, stdout: TIDY });
});

test.each([
  ['a wrong flag', {}, ['--lines', 'x'], UNTIDY, 'FIRST:LAST'],
  ['a wrong setting', { '.efmt.yml': 'exclud: a' }, [], UNTIDY, 'FMT-0101'],
  ['binary input', {}, [], '\0\x01\x02', 'FMT-0005'],
])('after %s the editor gets its buffer back', (_, files, flags, input, message) => {
  const { status, stdout, stderr } = scratchFolder(files).call(['fmt', ...flags, '-'], { input });
  expect(status).toBe(1);
  expect(stdout === input).toBe(true);
  expect(stderr).toContain(message);
});
