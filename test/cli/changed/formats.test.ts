import { expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';

const PATH = 'src/a b,#1.erl';
const SOURCE = 'f(X) ->\n    {X,"100%"}.\n\n\ng() ->\n    ).\n';

function run(flags, files = { [PATH]: SOURCE }) {
  const repo = scratchRepo({});
  for (const [path, text] of Object.entries(files)) repo.write(path, text);
  return { repo, ...repo.call(['changed', '--format', ...flags], { cwd: 'src' }) };
}

test('json has the fix and the diagnostics, with paths from the root', () => {
  const { status, stdout, stderr } = run(['json']);
  expect([status, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    written: [],
    diagnostics: [
      {
        path: PATH,
        line: 2,
        endLine: 2,
        code: 'FMT-0600',
        severity: 'warning',
        message: 'Format as:\n    {X, "100%"}.',
        fix: { before: '    {X,"100%"}.\n', after: '    {X, "100%"}.\n' },
      },
      {
        path: PATH,
        line: 6,
        column: 5,
        code: 'FMT-0001',
        severity: 'error',
        message: expect.stringContaining('`)`'),
      },
    ],
  });
});

test('with -w it lists what was written, and only what is left', () => {
  const { status, stdout } = run(['json', '-w']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ written: [PATH], diagnostics: [{ code: 'FMT-0001' }] });
});

test('github escapes properties and messages', () => {
  expect(run(['github']).stdout.split('\n')).toEqual([
    '::warning file=src/a b%2C#1.erl,line=2,endLine=2,title=FMT-0600::Format as:%0A    {X, "100%25"}.%0A(FMT-0600)',
    expect.stringMatching(/^::error file=src\/a b%2C#1.erl,line=6,col=5,title=FMT-0001::.* \(FMT-0001\)$/),
    '',
  ]);
});

test('sarif describes its rules, and escapes names and braces', () => {
  const { version, runs } = JSON.parse(run(['sarif']).stdout);
  const text = { text: expect.stringMatching(/\w/) };
  const rule = (id) => ({ id, shortDescription: text, fullDescription: text, help: text });
  expect([version, runs[0].tool.driver.rules]).toEqual(['2.1.0', [rule('FMT-0001'), rule('FMT-0600')]]);
  const at = (region) => [
    { physicalLocation: { artifactLocation: { uri: 'src/a%20b%2C%231.erl' }, region } },
  ];
  expect(runs[0].results).toMatchObject([
    {
      ruleId: 'FMT-0600',
      level: 'warning',
      message: { text: 'Format as:\n    {{X, "100%"}}.' },
      locations: at({ startLine: 2 }),
    },
    { ruleId: 'FMT-0001', level: 'error', locations: at({ startLine: 6, startColumn: 5 }) },
  ]);
});

test('a clean change is an empty report', () => {
  const clean = { 'src/a.erl': '-module(a).\n' };
  expect(run(['github'], clean)).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(run(['sarif'], clean).stdout).runs[0].results).toEqual([]);
});

test.each([
  ['blank lines to add and drop', '\n\n-module(a).\nf()->\n\n\n\n1.\ng() -> a,b.\n\n\n'],
  ['no final line end', 'f() ->\n    {"😀",2}.'],
  ['CRLF', '-module(a).\r\nf()->a,b.\r\n'],
  ['a BOM', '\ufefff()->1.\n'],
])("sarif's fixes give what -w writes: %s", (_, source) => {
  const { repo, stdout } = run(['sarif'], { 'src/a.erl': source });
  const withoutBom = (text) => text.replace('\ufeff', '');
  const characters = [...withoutBom(source)];
  const lineStarts = [0, ...characters.flatMap((character, at) => (character === '\n' ? [at + 1] : []))];
  for (const { fixes } of JSON.parse(stdout).runs[0].results.reverse()) {
    const [{ deletedRegion: region, insertedContent }] = fixes[0].artifactChanges[0].replacements;
    const start = lineStarts[region.startLine - 1] + region.startColumn - 1;
    characters.splice(
      start,
      lineStarts[region.endLine - 1] + region.endColumn - 1 - start,
      insertedContent.text,
    );
  }
  repo.call(['changed', '-w']);
  expect(characters.join('')).toBe(withoutBom(repo.read('src/a.erl')));
});
