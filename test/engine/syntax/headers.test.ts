import { describe, expect, test } from 'vitest';
import { format } from '../../../index.ts';
import { codes, formatted, headerFiles } from '../support.ts';

const HEADER = '-define(PLUS, +).\n';
const using = (include) => `${include}\n\n\nf() -> {1 ?PLUS 2,3}.\n`;
const tidy = (source) => source.replace('2,3', '2, 3');
const path = 'apps/shop/src/cart.erl';

describe('a header is found', () => {
  test.each([
    ['-include("ops.hrl").', 'apps/shop/src/ops.hrl'],
    ['-include("ops.hrl").', 'apps/shop/include/ops.hrl'],
    ['-include("../priv/ops.hrl").', 'apps/shop/priv/ops.hrl'],
    ['-include("ops.hrl").', 'extra/ops.hrl'],
    ['-include_lib("math/include/ops.hrl").', 'apps/math/include/ops.hrl'],
    ['-include_lib("math/include/ops.hrl").', 'deps/math/include/ops.hrl'],
    ['-include_lib("math/include/ops.hrl").', '_build/test/lib/math/include/ops.hrl'],
    ['-include_lib("math/include/ops.hrl").', '/otp/lib/math-1.10/include/ops.hrl'],
  ])('for %s at %s', (include, headerPath) => {
    const files = headerFiles({ '/otp/lib/math-1.9/include/ops.hrl': '', [headerPath]: HEADER });
    const headers = { files, includeDirs: ['extra'], libDirs: ['/otp/lib'] };
    expect(formatted(using(include), { path, headers })).toBe(tidy(using(include)));
  });

  test('through other headers, also in a cycle', () => {
    const files = headerFiles({
      'apps/shop/src/a.hrl': '-include("b.hrl").\n',
      'apps/shop/src/b.hrl': `-include("a.hrl").\n${HEADER}`,
    });
    const source = using('-include("a.hrl").');
    expect(formatted(source, { path, headers: { files } })).toBe(tidy(source));
  });
});

test('no header is read for a form that parses without', () => {
  const files = headerFiles({ 'apps/shop/src/ops.hrl': HEADER });
  formatted('-include("ops.hrl").\nf()->?OTHER(1).\n', { path, headers: { files } });
  expect(files.reads).toEqual([]);
});

test('a missing header is named only when a form needs it', () => {
  const headers = { files: headerFiles({}) };
  const result = format(using('-include("ops.hrl").'), { path, headers });
  expect(codes(result)).toEqual(['FMT-0001']);
  expect(result.diagnostics[0].message).toContain('ops.hrl');
});

test('the cache holds only directives, and stands in for the header', () => {
  const entries = new Map();
  const key = (header) => Buffer.from(header).toString();
  const cache = {
    get: (header) => entries.get(key(header)),
    set: (header, entry) => entries.set(key(header), entry),
  };
  const header = `%% Operators.\n-record(r, {}).\n${HEADER}`;
  const options = { path, headers: { files: headerFiles({ 'apps/shop/src/ops.hrl': header }), cache } };
  const source = using('-include("ops.hrl").');
  expect(formatted(source, options)).toBe(tidy(source));
  expect([...entries]).toEqual([[header, HEADER]]);
  entries.set(header, '');
  expect(codes(format(source, options))).toEqual(['FMT-0001']);
});
