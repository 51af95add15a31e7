import { expect, test } from 'vitest';
import { headerFiles } from '../../support.ts';
import { compareEngines } from './support.ts';

const nested = `f()->${`?M(${'['.repeat(450)}`.repeat(90)}a${`${']'.repeat(450)})`.repeat(90)}.\n`;
const hugeHeader = { 'src/a.hrl': `-define(PLUS, +).\n%${'x'.repeat(15 << 20)}\n` };
const withHugeHeader = { path: 'src/m.erl', headers: { files: headerFiles(hugeHeader) } };

test.each([
  ['a form that fills the stack', nested, {}],
  ['a file that fills the memory', `f() -> [${'{{1}}, '.repeat(190_000)}1].\n`, {}],
  ['a header that fills the memory', '-include("a.hrl").\nf()->{1 ?PLUS 2,3}.\n', withHugeHeader],
  [
    "a file that fills the memory in erlfmt's style",
    `f() -> [${'{{1, 2}}, '.repeat(190_000)}1].\n`,
    { style: 'erlfmt' },
  ],
])('JavaScript is left %s, and the next file is taken again', (_, source, options) => {
  expect(compareEngines(source, options)).toBe(false);
  expect(compareEngines('f( )->1.\n', { style: options.style })).toBe(true);
});
