import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { complaint, load } from './load.ts';

test.each([
  ['exclude: deps', ['deps/a.erl', 'x/deps/y/a.erl'], ['depsx/a.erl']],
  ['exclude: /deps', ['deps/a.erl'], ['x/deps/a.erl']],
  ['exclude: ./deps/', ['deps/a.erl'], ['x/deps/a.erl']],
  ['exclude: "*.hrl"', ['a.hrl', '.x/a.hrl'], ['a.erl']],
  ['exclude: src\\*_parser.erl', ['src/a_parser.erl'], ['x/src/a_parser.erl']],
  ['exclude: [src, "!src/keep.erl"]', ['src/a.erl'], ['src/keep.erl']],
  ['exclude: caf\u00e9', ['cafe\u0301/a.erl'], ['cafe/a.erl']],
  ['include: "{src,test}/**"\nexclude: gen', ['a.erl', 'src/gen/a.erl', 'src/a.txt'], ['test/a.erl']],
  ['include: "!old"', ['old/a.erl'], ['a.erl']],
  ['', ['a.config', 'xrebar.config'], ['a.app.src', 'x/rebar.config']],
])('%j leaves out %j and keeps %j', async (text, left, kept) => {
  const project = await load({ '.efmt.yml': text });
  expect([...left, ...kept].filter(project.selects)).toEqual(kept);
});

test.each([
  ['\nexclued: [a]', '2:1: unknown key `exclued`; did you mean `exclude`? (FMT-0101)'],
  ['review:\n  autoFix: true', '2:3: unknown key `review.autoFix`; did you mean `auto_fix`? (FMT-0101)'],
  ['review:\n  drafts: yes', '2:11: `review.drafts` takes true or false, not "yes" (FMT-0102)'],
  ['sweep: {max_lines: 0}', '1:20: `sweep.max_lines` takes a whole number, 1 or more, not 0 (FMT-0102)'],
  ['exclude: a, b', '1:10: `exclude` takes a list of globs such as ["a", "b/c"], not "a, b" (FMT-0102)'],
  ['exclude:\n  - *.hrl', '2:5: not valid YAML: a glob that starts with `*` or `!` needs quotes (FMT-0100)'],
  ['exclude:\n  - !a.erl', '2:5: not valid YAML: a glob that starts with `*` or `!` needs quotes (FMT-0100)'],
  ['exclude: a\nexclude: b', '2:1: not valid YAML: Map keys must be unique (FMT-0100)'],
  ['exclude: a\n---\ninclude: b', '2:1: not valid YAML: a second document starts here (FMT-0100)'],
])('%j is refused at its line', async (text, message) => {
  expect(await complaint({ '.efmt.yml': text })).toBe(`.efmt.yml:${message}`);
});

describe('rebar.config', () => {
  test('the nearest efmt entry gives the options, and all give exclusions and include folders', async () => {
    const project = await load({
      'rebar.config': '{efmt, [default_off, {exclude_file, "_pb\\\\.erl\\\\z"}]}. {erl_opts, [{i, "h"}]}.',
      'a/rebar.config': '{erl_opts, [{i, "../shared"}]}.',
      'b/rebar.config': '{efmt, [{allow_partial_failure, true}, {exclude_file, <<"^gen/">>}]}.',
    });
    expect(project.optionsFor('a/x.erl')).toMatchObject({ defaultOff: true, includeDirs: ['shared', 'h'] });
    expect(project.optionsFor('b/x.erl').defaultOff).toBe(false);
    expect(['a/x.erl', 'b/x.erl'].map(project.allowsPartialFailure)).toEqual([false, true]);
    expect(['b/x_pb.erl', 'b/gen/x.erl', 'gen/x.erl'].filter(project.selects)).toEqual(['gen/x.erl']);
  });

  test.each([
    ['{deps, [}.\n{efmt, []}.', true],
    ['% {efmt, [default_off]}.\n{deps, [}.', true],
    ['\n{efmt, [default_off}.', expect.stringMatching(/^rebar\.config:2:20: cannot read .*FMT-0100/)],
    ['{deps, [}.\n{efmt, [default_off}.', expect.stringMatching(/^rebar\.config:2:20: cannot read /)],
    ['\n{efmt, default_off}.', 'rebar.config:2:1: `efmt` takes a list of options (FMT-0102)'],
    ['{efmt, [\n{exclude_file, ["a"]}]}.', expect.stringMatching(/^rebar\.config:2:2: .*FMT-0102/)],
  ])('only a fault in the efmt entry counts: %j', async (text, expected) => {
    expect(await complaint({ 'rebar.config': text })).toEqual(expected);
  });
});

describe.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without a BOM', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('saved with CRLF as %s', (_, encode) => {
  test('both files are read', async () => {
    const project = await load({
      '.efmt.yml': encode('exclude:\r\n  - café\r\n'),
      'rebar.config': encode('{efmt,\r\n [{exclude_file, "thé"}]}.\r\n'),
    });
    expect(['café/a.erl', 'thé/a.erl', 'a.erl'].filter(project.selects)).toEqual(['a.erl']);
    expect(await complaint({ '.efmt.yml': encode('\r\nline_length: x\r\n') })).toMatch(/^\.efmt\.yml:2:14: /);
  });
});

test('a comment in another encoding spoils nothing, and a path in one is refused', async () => {
  const gbk = Buffer.from([0xd6, 0xd0, 0xce, 0xc4]);
  const around = (before, after) => Buffer.concat([Buffer.from(before), gbk, Buffer.from(after)]);
  const project = await load({ '.efmt.yml': around('# ', '\nexclude: café') });
  expect(project.selects('café/a.erl')).toBe(false);
  expect(await complaint({ '.efmt.yml': around('\nexclude: ', '') })).toMatch(
    /:2:10: .*save the file as UTF-8/,
  );
  const rebar = around('{efmt, [{exclude_file, "', '"}]}.');
  expect(await complaint({ 'rebar.config': rebar })).toMatch(/:1:10: .*save the file as UTF-8/);
});

test.each(['exclude:\u00a0a', 'exclude:\u00a0a\ninclude: b'])(
  'names the no-break space in %j',
  async (text) => {
    expect(await complaint({ '.efmt.yml': text })).toMatch(/^\.efmt\.yml:1:1: .*no-break space/);
  },
);

test('a settings file of the first release means what it did', async () => {
  const text = readFileSync(new URL('../../fixtures/settings/v1.yml', import.meta.url));
  const project = await load({ '.efmt.yml': text });
  expect(project.settings).toMatchObject({
    includeDirs: ['vendor/include'],
    lineLength: 110,
    formatter: ['efmt', 'erlalign', { command: ['tidy', '{file}'] }],
    review: { drafts: true, maxSuggestions: 10, check: 'failure', autoFix: true },
    sweep: { enabled: true, maxLines: 200, intervalHours: 12, staleBranchDays: 30 },
  });
  const kept = ['src/a.erl', 'src/a.app.src', 'x/a.hrl', 'config/rebar.config'];
  const left = ['a.erl', 'src/old/a.erl', 'src/a_parser.erl', 'deps/a.hrl', 'config/sys.config', 'src/run'];
  expect([...kept, ...left].filter(project.selects)).toEqual(kept);
});

describe('a settings file that is not read', () => {
  const named = async (files, paths, lists = true) => {
    const namesIn = (folder) =>
      Object.keys(files).flatMap((path) => {
        const prefix = folder && `${folder}/`;
        return path.startsWith(prefix) ? path.slice(prefix.length).split('/')[0] : [];
      });
    const project = await load(files, lists ? { namesIn } : {});
    return project.noticesFor(paths).map(({ path, diagnostic }) => `${path} ${diagnostic.code}`);
  };

  test.each(['.efmt.yaml', 'efmt.yml', '.github/.efmt.yml', '.github/efmt.yml', 'apps/shop/.efmt.yml'])(
    '%s is named, even where folders cannot be listed',
    async (path) => {
      for (const lists of [true, false]) {
        expect(await named({ [path]: '' }, ['apps/shop/src/a.erl'], lists)).toEqual([`${path} FMT-0104`]);
      }
    },
  );

  test.each(['.EFMT.yml', '.efmt-bot.yml', '.efmtrc', '.efmt.yml.txt', '.config/efmt.yaml'])(
    '%s is named beside a right one',
    async (path) => {
      expect(await named({ '.efmt.yml': '', [path]: '' }, [])).toEqual([`${path} FMT-0104`]);
    },
  );

  test('a workflow, a report and what is excluded are not', async () => {
    const others = ['.github/workflows/efmt.yml', 'efmt.json', 'deps/x/.efmt.yml', '.gitlab/efmt.yml'];
    const files = Object.fromEntries(others.map((path) => [path, '']));
    const settings = { '.efmt.yml': 'exclude: [deps, .gitlab/efmt.yml]' };
    expect(await named({ ...files, ...settings }, ['a.erl', 'deps/x/a.erl'])).toEqual([]);
  });
});
