// EDoc and escript themselves say whether they read a file as they did before.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { format } from '../../../../index.ts';
import { PROJECT_ROOT, scratchFolder } from '../../../support/scratch.ts';
import { EDOC, ESCRIPTS } from './cases.ts';

async function documentation(folder) {
  const { stdout } = await execa('escript', [
    join(PROJECT_ROOT, 'test/fixtures/edoc_digests.escript'),
    folder,
  ]);
  return Object.fromEntries(stdout.split('\n').map((line) => line.split(' ')));
}

const mapped = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));

test('EDoc reads each case as before, and would notice a comment set apart', async () => {
  const module = (text) => `-module(m).\n-export_type([t/0]).\n\n${text}`;
  const files = Object.fromEntries(
    EDOC.map(([name, text]) => [`${name.replaceAll(' ', '_')}.erl`, module(text)]),
  );
  const [before, after, parted] = await Promise.all(
    [(text) => text, (text) => format(text).text, (text) => text.replaceAll(/^%.*\n(?!%)/gm, '$&\n\n')].map(
      (change) => documentation(scratchFolder(mapped(files, change)).dir),
    ),
  );
  expect(Object.values(before)).not.toContain('error');
  expect(after).toEqual(before);
  expect(parted).not.toEqual(before);
});

test.each(ESCRIPTS)('an escript with %s does the same', (_, text) => {
  const folder = scratchFolder({ before: text, after: format(Buffer.from(text)).bytes });
  const [before, after] = ['before', 'after'].map((name) => folder.run('escript', [name]).stdout);
  expect([before, after]).toEqual([expect.stringMatching(/^\{\d,\[/), before]);
});

describe("all of OTP's source", () => {
  let sources;
  let before;

  beforeAll(async () => {
    const { stdout: lib } = await execa('erl', [
      '-noshell',
      '-eval',
      'io:put_chars(code:lib_dir()), halt().',
    ]);
    const paths = readdirSync(lib, { recursive: true }).filter((path) => path.endsWith('.erl'));
    sources = Object.fromEntries(paths.map((path) => [path, readFileSync(join(lib, path))]));
    before = await documentation(lib);
    expect(Object.values(before).filter((digest) => digest !== 'error').length).toBeGreaterThan(500);
  }, 600_000);

  test.each(['efmt', 'erlfmt'])('has the same documentation in the style of %s', async (style) => {
    const folder = scratchFolder(sources);
    folder.efmtBot(['fmt', '-w', '--style', style]);
    const after = await documentation(folder.dir);
    expect(Object.keys(before).filter((path) => after[path] !== before[path])).toEqual([]);
  });
});
