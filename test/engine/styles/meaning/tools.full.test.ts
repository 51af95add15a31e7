// EDoc and escript themselves say whether they read a file as they did before.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { format } from '../../../../index.ts';
import { PROJECT_ROOT, scratchFolder } from '../../../support/scratch.ts';
import { eachFile, libDir, original } from '../../otp-sources.ts';
import { EDOC, EDOC_IN_ERLFMT, ESCRIPTS } from './cases.ts';

/** By path: a digest of all the documentation, and one without that of types. */
async function documentation(folder) {
  const { stdout } = await execa('escript', [
    join(PROJECT_ROOT, 'test/fixtures/edoc_digests.escript'),
    folder,
  ]);
  const rows = stdout.split('\n').map((line) => line.split(' '));
  return Object.fromEntries(rows.map(([path, all, withoutTypes]) => [path, { all, withoutTypes }]));
}

const mapped = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));

test.each([
  ['efmt', EDOC],
  ['erlfmt', EDOC_IN_ERLFMT],
])(
  "in %s's style EDoc reads each case as before, and would notice a comment set apart",
  async (style, cases) => {
    const module = (text) => `-module(m).\n-export_type([t/0]).\n\n${text}`;
    const files = Object.fromEntries(
      cases.map(([name, text]) => [`${name.replaceAll(' ', '_')}.erl`, module(text)]),
    );
    const changes = [
      (text) => text,
      (text) => format(text, { style }).text,
      (text) => text.replaceAll(/^%.*\n(?!%)/gm, '$&\n\n'),
    ];
    const [before, after, parted] = await Promise.all(
      changes.map((change) => documentation(scratchFolder(mapped(files, change)).dir)),
    );
    expect(Object.values(before).map(({ all }) => all)).not.toContain('error');
    expect(after).toEqual(before);
    expect(parted).not.toEqual(before);
  },
);

test.each(ESCRIPTS)('an escript with %s does the same', (_, text) => {
  const folder = scratchFolder({ before: text, after: format(Buffer.from(text)).bytes });
  const [before, after] = ['before', 'after'].map((name) => folder.run('escript', [name]).stdout);
  expect([before, after]).toEqual([expect.stringMatching(/^\{\d,\[/), before]);
});

describe("all of OTP's source", () => {
  let before;

  beforeAll(async () => {
    before = await documentation(libDir);
    expect(Object.values(before).filter(({ all }) => all !== 'error').length).toBeGreaterThan(500);
  }, 600_000);

  async function differing(style, digest) {
    const folder = scratchFolder(eachFile(original));
    folder.efmtBot(['fmt', '-w', '--style', style]);
    const paths = Object.keys(before);
    const rewritten = paths.filter((path) => !readFileSync(folder.path(path)).equals(original(path)));
    expect(rewritten.length).toBeGreaterThan(0.9 * paths.length);
    const after = await documentation(folder.dir);
    return paths.filter((path) => after[path][digest] !== before[path][digest]).map((path) => basename(path));
  }

  test("has the same documentation in efmt's style", async () => {
    expect(await differing('efmt', 'all')).toEqual([]);
  });

  // erlfmt lifts the comment behind a type. In dyntrace it lifts a `TODO:` with an `&`, which EDoc then reads.
  test("has the same for modules and functions in erlfmt's style", async () => {
    expect(await differing('erlfmt', 'withoutTypes')).toEqual(['dyntrace.erl']);
  });
});
