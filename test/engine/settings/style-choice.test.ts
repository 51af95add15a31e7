import { describe, expect, test } from 'vitest';
import { complaint, load } from './load.ts';

const ERLFMT = '{project_plugins, [erlfmt]}.\n';
const rebar = (text) => load({ 'rebar.config': text });

test.each([
  ['{project_plugins, [erlfmt]}.', 'erlfmt'],
  ['{plugins, [rebar3_hex, {erlfmt, "1.8.0"}]}.', 'erlfmt'],
  ['{plugins, [{fmt, {git, "https://example.invalid/x/erlfmt.git", {tag, "v1"}}}]}.', 'erlfmt'],
  ['{profiles, [{lint, [{project_plugins, [erlfmt]}]}]}.', 'erlfmt'],
  ["{profiles, [{test, []}, {dev, [{'erlfmt', [write]}]}]}.", 'erlfmt'],
  ['{erlfmt, []}.', 'erlfmt'],
  ['{project_plugins, [rebar3_format]}.', 'rebar3_format'],
  ['{format, [{options, #{paper => 80}}]}.', 'rebar3_format'],
  ['{project_plugins, [rebar3_efmt]}.', 'efmt'],
  ['{project_plugins, [rebar3_format, erlfmt]}. {erlfmt, [write]}.', 'erlfmt'],
  ['{project_plugins, [erlfmt]}. {efmt, []}.', 'efmt'],
])('%s shows %s', async (text, name) => {
  expect((await rebar(text)).styleOf('src/a.erl')).toMatchObject({ name, isConfigured: true });
});

test.each([
  '',
  '% {project_plugins, [erlfmt]}.',
  '{deps, [erlfmt, rebar3_format]}.',
  '{alias, [{format, [fmt]}]}. {note, "erlfmt"}.',
  '{plugins, [erlfmt_extras]}.',
  '{plugins, [rebar3_efmt}.',
])('%j shows no formatter', async (text) => {
  const project = await rebar(text);
  expect(project.styleOf('a.erl')).toMatchObject({ name: 'efmt', isConfigured: false });
  expect(project.optionsFor('a.erl')).toEqual({ defaultOff: false, includeDirs: [] });
});

test.each([
  ['', {}, "erlfmt's style at width 80 (rebar.config has an entry for erlfmt)"],
  ['print_width: 90', {}, "erlfmt's style at width 90 (rebar.config has an entry for erlfmt)"],
  ['style: erlfmt', {}, "erlfmt's style at width 80 (set in .efmt.yml)"],
  ['style: erlfmt\nprint_width: 90', { printWidth: 70 }, "erlfmt's style at width 70 (set in .efmt.yml)"],
  ['style: efmt', {}, "efmt's style (set in .efmt.yml)"],
  ['formatter: efmt', {}, "efmt's style (set in .efmt.yml)"],
  ['formatter: erlfmt', {}, 'erlfmt (`formatter` in .efmt.yml)'],
  ['style: erlfmt\nformatter: erlalign', {}, "erlfmt's style, then erlalign (`formatter` in .efmt.yml)"],
  ['formatter: [style: erlfmt, erlalign]', {}, "erlfmt's style, then erlalign (`formatter` in .efmt.yml)"],
  ['formatter: emacs', { style: 'efmt' }, "efmt's style (from --style)"],
])('settings %j and flags %j go before rebar.config', async (text, flags, description) => {
  const project = await load({ '.efmt.yml': text, 'rebar.config': '{erlfmt, [{print_width, 80}]}.' }, flags);
  expect(project.styleOf().description).toBe(description);
});

describe("erlfmt's entry", () => {
  test.each([
    ['{erlfmt, [{print_width, 60}, {print_width, 70}]}.', { printWidth: 70, requirePragma: undefined }],
    [
      '{erlfmt, [{print_width, 60}]}. {erlfmt, [require_pragma]}.',
      { printWidth: undefined, requirePragma: true },
    ],
    ['{erlfmt, [{require_pragma, false}]}.', { requirePragma: undefined }],
    [`${ERLFMT}{erlfmt, []}. {profiles, [{a, [{erlfmt, [{print_width, 60}]}]}]}.`, { printWidth: undefined }],
    [
      '{erlfmt, [require_pragma]}. {profiles, [{a, [{plugins, [erlfmt]}, {erlfmt, [{print_width, 60}]}]}]}.',
      { printWidth: 60, requirePragma: true },
    ],
  ])('%s', async (text, expected) => {
    const { style, printWidth, requirePragma } = (await rebar(text)).optionsFor('a.erl');
    expect({ style, printWidth, requirePragma }).toMatchObject({ style: 'erlfmt', ...expected });
  });

  test('files add up, and exclusions come off them', async () => {
    const project =
      await rebar(`{erlfmt, [{files, "{src,test}/*.[eh]rl"}, {files, ["apps/**/*.erl", "config/*"]},
                                           {exclude_files, ["./src/gen_?.erl", "test"]}]}.`);
    const kept = ['src/a.hrl', 'test/a.erl', 'apps/a.erl', 'apps/x/y/a.erl', 'config/sys.config'];
    const left = ['src/gen_1.erl', 'src/x/a.erl', 'rebar.config', 'config/a.yml'];
    expect([...kept, ...left].filter(project.selects)).toEqual(kept);
    expect(left.slice(0, 2).map(project.whyRefused)).toEqual(['excluded', undefined]);
    expect(project.addedGlobs).toContain('config/*');
    expect(project.withStyle('efmt').selects('src/gen_1.erl')).toBe(true);
  });

  test('with require_pragma a file needs one', async () => {
    const project = await rebar('{erlfmt, [require_pragma]}.');
    const reasons = ['a.', '%% @format\na.'].map((text) => project.whyLeftAlone('a.erl', Buffer.from(text)));
    expect(reasons).toEqual(['no-pragma', undefined]);
  });

  test('in an umbrella the top one counts, and a project inside keeps its own', async () => {
    const own = '{erlfmt, [{print_width, 60}, {exclude_files, "src/b.erl"}]}.';
    const project = await load({
      'rebar.config': '{erlfmt, [{print_width, 80}]}.',
      'apps/shop/rebar.config': own,
      'tools/x/rebar.config': own,
      'tools/y/rebar.config': '{efmt, []}.',
    });
    const paths = ['apps/shop/src/b.erl', 'tools/x/src/b.erl', 'tools/y/src/b.erl'];
    expect(paths.map((path) => project.optionsFor(path).printWidth)).toEqual([80, 60, undefined]);
    expect(paths.map((path) => project.selects(path))).toEqual([true, false, true]);
    expect(project.stylesIn([...paths, 'a.erl']).map(({ name }) => name)).toEqual([
      'erlfmt',
      'erlfmt',
      'efmt',
    ]);
  });

  test.each([
    ['{erlfmt, [\n{print_width, "80"}]}.', /^rebar\.config:2:2: `print_width` takes .*FMT-0102/],
    ['{erlfmt, [\n{files, [src]}]}.', /^rebar\.config:2:2: `files` takes .*FMT-0102/],
    [`${ERLFMT}{erlfmt, [{exclude_files, "a.erl"}}.`, /^rebar\.config:2:\d+: cannot read .*FMT-0100/],
  ])('a fault is reported at its line: %j', async (text, message) => {
    expect(await complaint({ 'rebar.config': text })).toMatch(message);
  });
});

test("rebar3_format's files are left alone, with one line, until the settings say what to do", async () => {
  const files = { 'rebar.config': '{plugins, [rebar3_format]}.' };
  const project = await load(files);
  expect(project.whyLeftAlone('a.erl')).toBe('other-formatter');
  expect(project.noticesFor(['a.erl', 'b.erl'])).toMatchObject([
    { path: 'rebar.config', diagnostic: { message: expect.stringContaining('`formatter: rebar3_format`') } },
  ]);
  expect(project.noticesFor(['README.md'])).toEqual([]);
  for (const text of ['formatter: rebar3_format', 'style: efmt']) {
    expect((await load({ ...files, '.efmt.yml': text })).selects('a.erl')).toBe(true);
  }
});
