import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, scratchFolder } from '../../support/scratch.ts';
import { TIDY, UNTIDY } from './samples.ts';

const inShell = (folder, script) => folder.run('sh', ['-c', script, 'sh', process.execPath, BIN, 'fmt']);

test('-w keeps encodings, byte-order marks and line ends', () => {
  const cases = [
    ["-a( '\xe9' ).\n", "-a('\xe9').\n"],
    ['%% coding: latin-1\n-a( "\xc3\xa9" ).\n', '%% coding: latin-1\n-a("\xc3\xa9").\n'],
    ['\xef\xbb\xbf-a( 1 ).\n', '\xef\xbb\xbf-a(1).\n'],
    ['% c\r\nf()->\r\nok.', '% c\r\nf() ->\r\n    ok.\r\n'],
    ['', ''],
  ];
  const folder = scratchFolder();
  for (const [n, [before]] of cases.entries()) folder.write(`${n}.erl`, Buffer.from(before, 'latin1'));
  expect(folder.call(['fmt', '-w']).status).toBe(0);
  expect(cases.map((_, n) => folder.read(`${n}.erl`, 'latin1'))).toEqual(cases.map(([, after]) => after));
});

test('-w keeps the mode, and writes through a link', () => {
  const folder = scratchFolder({ 'real/a.escript': UNTIDY });
  chmodSync(folder.path('real/a.escript'), 0o751);
  symlinkSync('real/a.escript', folder.path('link'));
  expect(folder.call(['fmt', '-w', 'link', 'real/a.escript']).status).toBe(0);
  expect(lstatSync(folder.path('link')).isSymbolicLink()).toBe(true);
  expect(statSync(folder.path('real/a.escript')).mode & 0o777).toBe(0o751);
  expect(folder.read('real/a.escript')).toBe(TIDY);
});

test('each bad file is named with its cause, and stops no other', () => {
  const wide = Buffer.from(`\ufeff${UNTIDY}`, 'utf16le');
  const files = { 'wide.erl': wide, 'binary.erl': '\0\x01', 'huge.erl': '', 'locked.erl': UNTIDY };
  const folder = scratchFolder({ ...files, 'good.erl': UNTIDY });
  truncateSync(folder.path('huge.erl'), 5 * 2 ** 30);
  chmodSync(folder.path('locked.erl'), 0o444);
  folder.run('mkfifo', ['pipe.erl']);
  const names = [...Object.keys(files), 'missing.erl', 'pipe.erl', 'good.erl'];

  const { status, stderr } = folder.call(['fmt', '-w', '--allow-partial-failure', ...names]);
  expect(status).toBe(1);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^wide\.erl: .*UTF-16.*FMT-0004/),
    expect.stringMatching(/^binary\.erl: .*binary.*FMT-0005/),
    'huge.erl: the file is larger than 16 MiB (FMT-0006)',
    'locked.erl: cannot be written: it is read-only (FMT-0111)',
    'missing.erl: cannot be read: no such file or folder (FMT-0110)',
    'pipe.erl: cannot be written: it is not a regular file (FMT-0111)',
    'Formatted 1 of 7 files.',
    'Errors in 6 of 7 files.',
    '',
  ]);
  expect([folder.read('locked.erl'), folder.read('good.erl')]).toEqual([UNTIDY, TIDY]);
  expect(folder.read('wide.erl', null)).toEqual(wide);
});

test('a file that never ends is refused', () => {
  const result = scratchFolder().call(['fmt', '/dev/zero']);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('FMT-0006') });
});

test('a write that runs out of room leaves the old file and nothing else', () => {
  const large = UNTIDY.repeat(2000);
  const folder = scratchFolder({ 'large.erl': large, 'small.erl': UNTIDY });
  const { status, stderr } = inShell(folder, 'ulimit -f 8; exec "$@" -w');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^large\.erl: cannot be written: .*FMT-0111/);
  expect(readdirSync(folder.dir).map((name) => folder.read(name))).toEqual([large, TIDY]);
});

test.runIf(existsSync('/dev/full'))('output to a full disk is a failure', () => {
  expect(inShell(scratchFolder({ 'a.erl': UNTIDY }), '"$@" a.erl > /dev/full')).toMatchObject({
    status: 1,
    stderr: 'efmt-bot: cannot write the output: no space left on the disk (FMT-0113)\n',
  });
});

test('a name cannot act on the terminal', () => {
  const { stderr } = scratchFolder().call(['fmt', '--', '-\x1b[2J\n.erl']);
  expect(stderr).toMatch(/^-\ufffd\[2J\ufffd\.erl: cannot be read/);
});
