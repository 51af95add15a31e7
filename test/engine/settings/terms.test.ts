import { expect, test } from 'vitest';
import { readTerms } from '../../../engine/settings/terms.ts';

const atom = (value) => ({ kind: 'atom', value });
const string = (value) => ({ kind: 'string', value });

test('reads atoms, strings of every kind, lists and tuples', () => {
  const source = `{'i', ["a\\\\." "\\x{e9}\\n", <<"b">>, ~S"\\d", maybe, 1.5]}. % note`;
  const items = [string('a\\.é\n'), string('b'), string('\\d'), atom('maybe'), { kind: 'other' }];
  expect(readTerms(source)).toEqual({
    terms: [{ kind: 'tuple', items: [atom('i'), { kind: 'list', items }] }],
    broken: [],
  });
});

test('skips and reports a term that does not parse', () => {
  expect(readTerms('{a,}.\nb.\n')).toMatchObject({
    terms: [atom('b')],
    broken: [{ first: 1, last: 1, diagnostic: { code: 'FMT-0001', position: { line: 1, column: 4 } } }],
  });
});

test('reads integers and maps', () => {
  const [one, big] = [1, 255].map((number) => ({ kind: 'integer', number }));
  expect(readTerms('#{a => 1, b => #{}}. 16#f_f.').terms).toEqual([
    {
      kind: 'map',
      pairs: [
        [atom('a'), one],
        [atom('b'), { kind: 'map', pairs: [] }],
      ],
    },
    big,
  ]);
});
