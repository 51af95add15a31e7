// Sentences drawn from the installed OTP's own grammar must all be formatted.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../index.ts';
import { PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';

const SPELLINGS = {
  atom: ['a', "'B c'", 'type', 'record', "'opaque'"],
  var: ['X', '_'],
  integer: ['1', '16#f'],
  float: ['1.5e-3'],
  char: ['$a', '$\\^b'],
  string: ['"s"'],
  dot: ['.'],
  "'spec'": ['spec', "'spec'"],
};

/** An attribute's value must be a term, which a sentence with one of these symbols hardly ever is. */
const NO_TERM =
  /^(var|(comp|list|add|mult)_op|function_call|\w+_comprehension|(if|case|receive|try|maybe|record)_expr|'(catch|begin|=|!|andalso|orelse|:)')$/;

/** For each symbol, its alternatives, those that end soonest first. */
function readGrammar(without) {
  const stdlib = execaSync('erl', [
    '-noshell',
    '-eval',
    'io:put_chars(code:lib_dir(stdlib)), halt().',
  ]).stdout;
  const yrl = readFileSync(join(stdlib, 'src/erl_parse.yrl'), 'utf8').split(/^Erlang code/m)[0];
  const rules = new Map();
  for (const [, symbol, body] of yrl.matchAll(/^(\w+)\s+->((?:\s+(?:'[^']+'|\w+))+)/gm)) {
    const symbols = body.match(/'[^']+'|\w+/g);
    if (!symbols.some((part) => without.test(part)))
      rules.set(symbol, [...(rules.get(symbol) ?? []), symbols]);
  }
  const heights = new Map([...rules.keys()].map((symbol) => [symbol, Number.POSITIVE_INFINITY]));
  const heightOf = (body) => 1 + Math.max(...body.map((symbol) => heights.get(symbol) ?? 0));
  for (const _ of rules)
    for (const [symbol, bodies] of rules) heights.set(symbol, Math.min(...bodies.map(heightOf)));
  for (const bodies of rules.values())
    bodies.sort((a, b) => heightOf(a) - heightOf(b) || a.length - b.length);
  return rules;
}

/** Takes one of `dice` for each choice, and the shortest way out when they are spent. */
function sentence(rules, symbol, dice) {
  const pick = (choices) => choices[(dice.pop() ?? 0) % choices.length];
  if (rules.has(symbol)) {
    const body = pick(rules.get(symbol));
    const start = (dice.pop() ?? 0) % body.length;
    const words = [];
    for (let step = 0; step < body.length; step++) {
      const at = (start + step) % body.length;
      words[at] = sentence(rules, body[at], dice);
    }
    return words.join(' ');
  }
  return symbol === "'$empty'" ? '' : pick(SPELLINGS[symbol] ?? [symbol.slice(1, -1)]);
}

test.each([
  ['form', '_'],
  ['expr', 'f() -> _ .'],
  ['pat_expr', 'f() -> try a catch C : _ : S -> b end .'],
  ['top_type', '-type t() :: _ .'],
  ['type_spec', '-spec _ .'],
  ['attr_val', '-a _ .', NO_TERM],
])('%s in %s', (symbol, frame, without = /^$/) => {
  const rules = readGrammar(without);
  const throws = fc.sample(fc.array(fc.noBias(fc.nat(9999)), { maxLength: 40, size: 'max' }), {
    seed: 1,
    numRuns: 8000,
  });
  const drawn = throws.map((dice) =>
    frame.replace('_', () => sentence(rules, symbol, dice)).replace(/ \. (?=\S)/g, '.'),
  );
  const path = scratchFolder({ forms: [...new Set(drawn)].join('\n') }).path('forms');
  const valid = execaSync('escript', [join(PROJECT_ROOT, 'test/fixtures/parses.escript'), path], {
    lines: true,
  }).stdout;
  expect(valid.length).toBeGreaterThan(50);
  const fails = (form, style) => {
    const { text, diagnostics } = format(form, { style });
    // erlfmt copies a form that its own grammar does not take, and so does its style, with a warning.
    const faults = diagnostics.filter(({ severity }) => style === 'efmt' || severity === 'error');
    return faults.length > 0 || format(text, { style }).changed;
  };
  const failed = valid.filter((form) => fails(form, 'efmt') || fails(form, 'erlfmt'));
  expect(failed.sort((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
});
