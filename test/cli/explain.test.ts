import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findProblem, PROBLEMS } from '../../cli/catalogue.ts';
import { errorsPage } from '../../scripts/docs/errors-page.ts';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const CODES = PROBLEMS.map(({ code }) => code);

function codesIn(folder) {
  const files = readdirSync(join(PROJECT_ROOT, folder), { recursive: true, withFileTypes: true });
  return files
    .filter((file) => file.isFile())
    .flatMap((file) => readFileSync(join(file.parentPath, file.name), 'utf8').match(/FMT-\d+/g) ?? []);
}

test('docs/errors.md is what `npm run docs` writes', () => {
  expect(readFileSync(join(PROJECT_ROOT, 'docs/errors.md'), 'utf8')).toBe(errorsPage());
});

test('codes are unique and in order', () => {
  expect(CODES).toEqual([...new Set(CODES)].sort());
});

test.each([
  ['the source', ['bot', 'cli', 'editor', 'engine', 'hooks', 'local']],
  ['the docs', ['docs']],
])('the catalogue has every code that is named in %s', (_, folders) => {
  expect([...new Set(folders.flatMap(codesIn))].sort()).toEqual(CODES);
});

test.each(PROBLEMS)('$code has a title, a cause, an example and a cure', (problem) => {
  expect(problem).toEqual({
    code: expect.stringMatching(/^FMT-\d{4}$/),
    title: expect.stringMatching(/[^.]$/),
    cause: expect.stringMatching(/\.$/),
    example: expect.stringMatching(/\S/),
    cure: expect.stringMatching(/\.$/),
  });
});

test('the code of a message leads to its explanation', () => {
  const folder = scratchFolder();
  const [code] = folder.call(['fmt', '-'], { input: 'f() -> "a.\n' }).stderr.match(/\(FMT-\d+\)/);
  const { status, stdout } = folder.call(['explain', code]);
  const { title, cause, example, cure } = findProblem('FMT-0002');
  const expected = `FMT-0002: ${title} Cause ${cause} Example ${example} Cure ${cure} `;
  expect([status, stdout.replace(/\s+/g, ' ')]).toEqual([0, expected]);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test.each(['FMT-0102', 'fmt-102', 'FMT0102', '0102', '102'])('%s is FMT-0102', (typed) => {
  expect(findProblem(typed).code).toBe('FMT-0102');
});

test('with no code it lists them all', () => {
  expect(
    scratchFolder()
      .call(['explain'])
      .stdout.match(/FMT-\d+/g),
  ).toEqual(CODES);
});

test.each([
  [['explain', 'FMT-9999'], 'there is no code "FMT-9999"'],
  [['explain', ''], 'there is no code ""'],
  [['chagned'], "unknown command 'chagned'"],
  [['changed', '--wirte'], "unknown option '--wirte'"],
  [['sweep', '--max-lines', 'many'], 'It takes a whole number'],
])('%j is refused with a code', (args, message) => {
  const { status, stderr } = scratchFolder().call(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toContain('(FMT-0130)');
});
