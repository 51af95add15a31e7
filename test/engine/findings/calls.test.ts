import { expect, test } from 'vitest';
import { messagesOnChangedLines } from '../../../engine/findings/changed-lines.ts';
import { parseToolOutput } from '../../../engine/findings/parse.ts';

/** The lines of `body` that start with `+` are new. They follow an old head on line 2. */
function placesOf(said, body) {
  const after = `-module(m).\nf(A) ->\n${body}\ng() -> a:b(1).\n`;
  const change = {
    before: [Buffer.from(after.replace(/^\+.*\n/gm, ''))],
    after: Buffer.from(after.replace(/^\+/gm, ' ')),
  };
  const messages = parseToolOutput(Buffer.from(`===> src/m.erl:2: Warning: m:f/1 ${said} (Xref)\n`), 'log');
  return messagesOnChangedLines(change, messages).map(
    ({ position }) => `${position.line}:${position.column}`,
  );
}

test.each([
  ['a new call', ' ok,\n+a:b(A),\n ok.', ['4:2']],
  ['a new call below an old one', ' a:b(1),\n+A = a:b(A),\n ok.', ['4:6']],
  ['an old call beside new ones of other functions', '+a:b(1, 2),\n+c:b(1),\n+{b, "a:b(1)"},\n a:b(A).', []],
  ['a new argument', ' a:b(\n+A\n ).', ['4:2']],
  ['a fun', "+fun 'a':b/1,\n ok.", ['3:6']],
  ['a macro for the module', '+?MODULE:b(A),\n ok.', ['3:2']],
  ['an import', '+b(A),\n ok.', ['3:2']],
  ['spawn', '+spawn(a, b, [A]),\n ok.', ['3:11']],
  ['a call that a macro hides', ' ?OLD,\n+ok, ?NEW(A),\n ok.', ['4:6']],
])('%s', (_, body, places) => expect(placesOf('calls undefined function a:b/1', body)).toEqual(places));

test('a deprecated call is found too, and what is said of the function stays on its head', () => {
  const body = '+erlang:now(),\n ok.';
  expect(placesOf('calls deprecated function erlang:now/0', body)).toEqual(['3:2']);
  expect(placesOf('is unused export', body)).toEqual([]);
});
