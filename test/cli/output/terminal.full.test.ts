// util-linux's `script` gives the program a real terminal.
import { expect, test } from 'vitest';
import { BIN, scratchFolder } from '../../support/scratch.ts';
import { TIDY, UNTIDY } from '../fmt/samples.ts';

const RED = '\x1b[31m';

function onTerminal(folder, line, env = {}) {
  const script = `efmt_bot() { "$NODE" "$BIN" "$@"; }; ${line}`;
  return folder.run('script', ['-qec', script, '/dev/null'], {
    env: { SHELL: '/bin/sh', TERM: 'xterm', NODE: process.execPath, BIN, ...env },
  }).stdout;
}

test('colour is for a terminal without NO_COLOR, or for --color', () => {
  const folder = scratchFolder({ 'a.erl': UNTIDY });
  expect(onTerminal(folder, 'efmt_bot fmt -c')).toContain(`${RED}-f( X )`);
  expect(onTerminal(folder, 'efmt_bot fmt -c', { NO_COLOR: '1' })).toContain('\n-f( X )');
  expect(onTerminal(folder, 'efmt_bot fmt -c | cat')).toContain('\n-f( X )');
  expect(onTerminal(folder, 'efmt_bot fmt -c --color | cat')).toContain(`${RED}-f( X )`);
});

test('status draws its bars in colour, unless NO_COLOR is set', () => {
  const folder = scratchFolder({ 'a.erl': TIDY });
  expect(onTerminal(folder, 'efmt_bot status')).toContain('\x1b[32m█');
  const plain = onTerminal(folder, 'efmt_bot status', { NO_COLOR: '1' });
  expect([plain.includes('█'), plain.includes('\x1b')]).toEqual([true, false]);
});

test('slow work shows a bar, and erases it', () => {
  const folder = scratchFolder({ 'a.erl': TIDY });
  folder.run('mkfifo', ['slow']);
  // Opening the pipe waits for its reader, so the pause falls within the work.
  const screen = onTerminal(folder, 'sleep 1 > slow & efmt_bot fmt -c slow a.erl');
  expect(screen).toMatch(/Checking █+░+ 1\/2/);
  expect(screen.endsWith('\r\x1b[K')).toBe(true);
});
