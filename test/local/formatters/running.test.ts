import { describe, expect, test } from 'vitest';
import { EDITED, EDITED_WIDE, editedRepo, OLD, WIDE } from './stand-ins.ts';

test('only the changed line gets its style, with one run for each distinct text', () => {
  const { repo, bot, runs, leftovers } = editedRepo();
  expect(bot(['changed', '-w']).status).toBe(0);
  expect(repo.read('a.erl')).toBe(EDITED_WIDE);
  expect(runs().map(({ text }) => text)).toEqual([EDITED, OLD, EDITED_WIDE]);
  expect([bot(['changed']).status, leftovers()]).toEqual([0, []]);
});

test("fmt --style efmt keeps efmt's style and runs nothing", () => {
  const { bot, runs } = editedRepo({ allowed: false });
  expect([bot(['fmt', '--style', 'efmt', 'a.erl']).stdout, runs()]).toEqual([
    'old() ->\n    g(1, 2),\n    g(3, 4).\n',
    [],
  ]);
});

test('a chain runs in order, with efmt as a step', () => {
  const { repo, bot } = editedRepo({
    formatter: '[efmt, erlalign, {command: [arrows]}]',
    programs: { erlalign: WIDE, arrows: "text.replace(/,  (\\w)\\) ->/g, ',  $1)   ->')" },
  });
  repo.write('b.erl', 'f(A,B)->\nA+B.\n');
  bot(['changed', '-w']);
  expect(repo.read('b.erl')).toBe('f(A,  B)   ->\n    A + B.\n');
});

test.each([
  ['rewrites', WIDE],
  ['rewrites and chatters', `(console.log('Formatting done.'), ${WIDE})`],
  ['prints', `(process.stdout.write(${WIDE}), text)`],
])('a command that %s the {file} it is given', (_, wide) => {
  const { repo, bot } = editedRepo({ formatter: '{command: [wide, "{file}"]}', programs: { wide } });
  repo.write('-b *.erl', 'f() -> {1,  2}.\n');
  expect(bot(['changed', '-w']).stderr).toBe('efmt-bot: formatted the changes in a.erl\n');
  expect(repo.read('a.erl')).toBe(EDITED_WIDE);
});

test("it runs outside the repository, without our environment's secrets", () => {
  const { repo, bot, runs } = editedRepo();
  const secrets = ['GITHUB_TOKEN', 'PRIVATE_KEY', 'REDIS_URL', 'ANY_NAME', 'MISE_GITHUB_TOKEN'];
  bot(['changed'], { ...Object.fromEntries(secrets.map((name) => [name, 'hush'])), ERL_LIBS: '/libs' });
  const [{ env, cwd }] = runs();
  expect(JSON.stringify(env)).not.toContain('hush');
  expect([env.ERL_LIBS, cwd.startsWith(repo.dir)]).toEqual(['/libs', false]);
});

test('CRLF, a BOM and Latin-1 stay as they are', () => {
  const { repo, bot, runs } = editedRepo();
  repo.write('b.erl', '\ufefff() ->\r\n  {"a\r\nb",1}.\r\n');
  repo.write('c.erl', Buffer.from('f() -> {é,1}.\n', 'latin1'));
  bot(['changed', '-w']);
  expect(repo.read('b.erl')).toBe('\ufefff() ->\r\n  {"a\r\nb",  1}.\r\n');
  expect(repo.read('c.erl', 'latin1')).toBe('f() -> {é,  1}.\n');
  expect(runs().map(({ text }) => text)).toContain('f() ->\n  {"a\nb",1}.\n');
});

test('a form whose tokens it changes is left alone, with a warning', () => {
  const { repo, bot } = editedRepo({ programs: { wide: `${WIDE}.replaceAll("'", '')` } });
  repo.write('b.erl', "f() -> {'a',b}.\ng() -> {a,b}.\n");
  expect(bot(['changed', '-w']).stderr).toMatch(/b\.erl:1:1: warning: .*left alone \(FMT-0010\)/);
  expect(repo.read('b.erl')).toBe("f() -> {'a',b}.\ng() -> {a,  b}.\n");
});

describe('a formatter that goes wrong', () => {
  test.each([
    ["fail('\\x1b[31mline 1: no good')", /wide failed with exit code 3: line 1: no good \(FMT-0502\)/],
    ["''", /wide printed nothing.*FMT-0502/],
    ["process.kill(process.pid, 'SIGKILL')", /wide was ended by SIGKILL \(FMT-0502\)/],
    ["'x'.repeat(70 << 20)", /wide wrote more than 64 MiB \(FMT-0502\)/],
  ])('%s costs only that file', (fault, message) => {
    const wide = `text.includes('bad') ? ${fault} : ${WIDE}`;
    const { repo, bot, leftovers } = editedRepo({ programs: { wide } });
    repo.write('b.erl', 'bad(1,2) -> ok.\n');
    expect(bot(['changed', '-w'])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect([repo.read('a.erl'), repo.read('b.erl'), leftovers()]).toEqual([
      EDITED_WIDE,
      'bad(1,2) -> ok.\n',
      [],
    ]);
  });

  test('is killed at the time limit, even if it ignores SIGTERM', () => {
    const wide = "(process.on('SIGTERM', () => {}), pause(Infinity))";
    const { repo, bot, leftovers } = editedRepo({ programs: { wide } });
    const { status, stderr } = bot(['changed', '-w'], { EFMT_FORMATTER_SECONDS: '1' });
    expect(stderr).toBe('a.erl: wide was stopped at the limit of 1 s for one file (FMT-0503)\n');
    expect([status, repo.read('a.erl'), leftovers()]).toEqual([2, EDITED, []]);
  });

  test('on the old text alone still formats the new', () => {
    const { repo, bot } = editedRepo({ programs: { wide: `text.includes('ok') ? fail('no') : ${WIDE}` } });
    expect([bot(['changed', '-w']).status, repo.read('a.erl')]).toEqual([0, EDITED_WIDE]);
  });

  test('by being absent is named once', () => {
    const { repo, bot } = editedRepo({ formatter: '{command: [not-installed]}' });
    repo.write('b.erl', EDITED);
    expect(bot(['changed', '-w'])).toMatchObject({
      status: 2,
      stderr: 'efmt-bot: the formatter in .efmt.yml needs not-installed, which is not on PATH (FMT-0501)\n',
    });
  });
});

describe('presets', () => {
  const REBAR = `{plugins, [anything]}.
{pre_hooks, [{format, "touch pwned"}]}.
{erlfmt, [write, {print_width, 72}, % narrow
          require_pragma, {exclude_files, ["gen/*.erl"]}]}.
{format, [{formatter, otp_formatter}, {ignore, ["gen/**"]},
          {options, #{paper => 72, inline_items => {when_over, 3}}}]}.
`;
  const withRebar = (formatter, rebar = REBAR) =>
    editedRepo({
      formatter,
      programs: { erlfmt: WIDE, rebar3: WIDE, erlalign: WIDE },
      files: { 'rebar.config': rebar },
    });

  test.each([
    ['erlfmt', ['--print-width', '72', '--require-pragma', '-w', 'input/a.erl'], EDITED],
    ['rebar3_format', ['format', '--files', 'input/a.erl'], EDITED],
    ['erlalign', ['input/a.erl'], 'old() ->\n  g(1,  2),\n  g(3,  4).\n'],
  ])("%s gets the project's options and exclusions", (formatter, args, generated) => {
    const { repo, bot, runs } = withRebar(formatter);
    repo.write('gen/b.erl', EDITED);
    bot(['changed', '-w']);
    expect([runs()[0].args, repo.read('a.erl'), repo.read('gen/b.erl')]).toEqual([
      args,
      EDITED_WIDE,
      generated,
    ]);
  });

  test('print_width in .efmt.yml goes before the one in rebar.config', () => {
    const { bot, runs } = withRebar('erlfmt\nprint_width: 60');
    bot(['changed']);
    expect(runs()[0].args.slice(0, 2)).toEqual(['--print-width', '60']);
  });

  test('erlalign runs twice, with the plain options of .formatter.config', () => {
    const erlalign = `(fs.copyFileSync('.formatter.config', process.env.TMPDIR + '/options'), text.replace(/, ?(?=4)/, '$& '))`;
    const files = {
      '.formatter.config': '[{line_length, 120}, % wide\n {output, "/x"}, {output, x}, {eol_at_eof, off}].',
    };
    const { repo, bot, folder } = editedRepo({ formatter: 'erlalign', programs: { erlalign }, files });
    bot(['changed', '-w']);
    expect([repo.read('a.erl'), folder.read('tmp/options')]).toEqual([
      EDITED_WIDE,
      '[{line_length, 120}, {eol_at_eof, off}].\n',
    ]);
  });

  test.each([
    [false, 'FMT-0500'],
    [true, 'FMT-0501'],
  ])('when erlfmt cannot run, its built-in style is offered (allowed: %s)', (allowed, code) => {
    const { bot } = editedRepo({ formatter: 'erlfmt', allowed });
    expect(bot(['changed']).stderr).toMatch(new RegExp(`write .style: erlfmt. in its place.*${code}`, 's'));
  });

  test('rebar3 sees the style options and nothing else of rebar.config, even when that is the file', () => {
    const { repo, bot, runs } = withRebar('rebar3_format');
    repo.write('rebar.config', `${REBAR}{deps,[]}.\n`);
    bot(['changed']);
    expect(runs().map(({ args }) => args.at(-1))).toContain('input/rebar.config');
    expect([...new Set(runs().map(({ rebar }) => rebar))]).toEqual([
      '{format, [{formatter, otp_formatter}, {options, #{paper => 72, inline_items => {when_over, 3}}}]}.\n',
    ]);
  });

  test.each([
    '{formatter, os}',
    '{options, #{output_dir => elsewhere}}',
    '{options, #{a => "b"}}',
    '{options, #{a => os}}',
  ])('rebar3_format is not given %s', (option) => {
    const { bot, runs } = withRebar('rebar3_format', `{format, [${option}]}.\n`);
    expect([bot(['changed']).stderr, runs()]).toEqual([expect.stringContaining('FMT-0505'), []]);
  });
});
