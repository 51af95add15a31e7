import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { format } from '../../../../engine/format/format.ts';
import { CompiledEngine } from '../../../../engine/format/wasm/compiled-engine.ts';
import { fixture, headerFiles, toCrlf } from '../../support.ts';
import { compareEngines, compiled } from './support.ts';

const USES_HEADER = '-include("a.hrl").\nf()->{1 ?PLUS 2,3}.\n';
const withHeaders = (files) => ({ path: 'src/m.erl', headers: { files: headerFiles(files) } });

describe('WebAssembly gives what JavaScript gives', () => {
  test('for every style case, also with CRLF, a BOM or formatting off', () => {
    for (const { name, input } of JSON.parse(fixture('style-cases.json').toString())) {
      const taken = [input, toCrlf(input), `\ufeff${input}`].map((source) => compareEngines(source));
      taken.push(compareEngines(input, { defaultOff: true }));
      if (!/[^\0-\x7f]/.test(input)) expect(taken, name).not.toContain(false);
    }
  });

  test.each(readdirSync(new URL('../../../fixtures/hard-inputs', import.meta.url)))('for %s', (name) => {
    for (const style of ['efmt', 'erlfmt']) compareEngines(fixture(`hard-inputs/${name}`), { style });
  });

  test("for every case of erlfmt's, also with CRLF and a BOM", () => {
    for (const { name, input, width } of JSON.parse(fixture('erlfmt-cases.json').toString())) {
      const options = { style: 'erlfmt', printWidth: width };
      const taken = [input, `\ufeff${toCrlf(input)}`].map((source) => compareEngines(source, options));
      if (input.endsWith('\n')) expect(taken, name).not.toContain(name.startsWith('unparsable'));
    }
  });

  test('for a file with the pragma that is required, and without', () => {
    for (const head of ['', '% @format\n'])
      expect(compareEngines(`${head}f( )->1.\n`, { style: 'erlfmt', requirePragma: true })).toBe(true);
  });

  test('for runs of every length around that of a vector, at any distance from the end', () => {
    for (let length = 1; length <= 70; length++) {
      const [name, spaces] = ['a'.repeat(length), ' '.repeat(length)];
      expect(compareEngines(`${name}( )->${name}(1,\n${spaces}"${name}é").\n${spaces}%${name}`)).toBe(true);
      expect(compareEngines(`${name}( )->1.\n${spaces}`)).toBe(true);
    }
  });

  test('for a macro from a header behind a cycle', () => {
    const options = withHeaders({
      'src/a.hrl': '-include("b.hrl").\n',
      'include/b.hrl': '-include("a.hrl").\n-define(PLUS, +).\n',
    });
    expect(compareEngines(USES_HEADER, options)).toBe(true);
  });

  test('for a result many times the size of its input', () => {
    expect(compareEngines(`f()->${'a'.repeat(900)}(${'1,\n'.repeat(900)}1).\n`)).toBe(true);
  });
});

describe('JavaScript is left', () => {
  test.each([
    ['a form that does not parse', 'f()->{.\ng( )->1.\n', {}],
    ['a result in which tokens would merge', 'f()->16 #a.b.\n', {}],
    [
      'a result that would be read in another encoding',
      Buffer.from('\n\n%% coding: latin-1\nf()->"é".\n'),
      { style: 'erlfmt' },
    ],
    ['a template', 'f()->{ {a, {{name}} }, 1}.\n', {}],
    ['a binary file', '-define(A, \0).\n', {}],
    ['a macro with an accented name', '-define(é, +).\nf()->1 ?é 2.\n', {}],
    ['a comment that opts out', '% erlfmt:ignore\nf( )->1.\n', { otherOptOuts: true }],
    ['a pragma that opts out', '%% @noformat\nf( )->1.\n', { otherOptOuts: true }],
    ['an attribute that opts out', '-format( ignore ).\nf( )->1.\n', { otherOptOuts: true }],
    ["another formatter's layout", 'f( )->1.\n', { formatter: () => Buffer.from('f()  ->  1.\n') }],
    ["an off region in erlfmt's style", '% @efmt:off\nf( )->1.\n', { style: 'erlfmt' }],
    ['mixed line ends there', 'f( )->\r\n1.\n', { style: 'erlfmt' }],
  ])('%s, and the next file is taken again', (_, source, options) => {
    expect(compareEngines(source, options)).toBe(false);
    expect(compareEngines('f( )->1.\n', { style: options.style })).toBe(true);
  });
});

test('an error in reading a header reaches the caller', () => {
  const read = () => {
    throw new Error('offline');
  };
  expect(() => format(USES_HEADER, { headers: { files: { read, folders: () => [] } } }, compiled)).toThrow(
    'offline',
  );
});

test('whoever reads a header may format something meanwhile', () => {
  const read = () => format('-define( PLUS,+).\n', {}, compiled).bytes;
  expect(compareEngines(USES_HEADER, { headers: { files: { read, folders: () => [] } } })).toBe(true);
});

test('only the style in use is loaded, and one that cannot be is left to JavaScript', () => {
  const asked = [];
  const engine = new CompiledEngine((style) => {
    asked.push(style);
    return new Uint8Array();
  });
  for (const _ of [1, 2]) expect(format('f( )->1.', { style: 'erlfmt' }, engine).text).toBe('f() -> 1.\n');
  expect(asked).toEqual(['erlfmt']);
});
