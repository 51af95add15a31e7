// Generates Erlang as lists of tokens, and spaces them at random. A token list is an oracle that
// owes nothing to the scanner under test.
import fc from 'fast-check';

const joined = (items, separator) => items.flatMap((item, at) => (at > 0 ? [separator, ...item] : item));
const some = (item, separator = ',', minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => joined(items, separator));
/** Strings are split into tokens at spaces, and everything else is generated. */
const seq = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part.split(' ')) : part)))
    .map((lists) => lists.flat());
const token = (...texts) => fc.constantFrom(...texts).map((text) => [text]);
const optional = (part) => fc.oneof(fc.constant([]), part);
const nested = (depthIdentifier, ...choices) => fc.oneof({ maxDepth: 3, depthIdentifier }, ...choices);

const atom = token('ok', 'error', 'a_long_name', "'quoted % atom'", 'été');
const variable = token('X', 'State', '_');
const literal = token('1', '16#ff', '2.5e3', '$%', '$"', '"a, b"', '"two\n lines"', '~S(raw\\)');
const simple = fc.oneof(atom, variable, literal);

const { expression, body, parameters, guard, type } = fc.letrec((tie) => {
  const [e, b, p, t] = ['expression', 'body', 'pattern', 'type'].map((name) => tie(name));
  const clauses = some(seq(p, tie('guard'), '->', b), ';');
  const fields = (arrow) => some(seq(atom, arrow, e), ',', 0);
  return {
    pattern: nested('pattern', simple, seq('{', some(p), '}'), seq('[', p, '|', variable, ']')),
    guard: optional(seq('when', some(seq(variable, token('>', '=:='), simple), ';'))),
    parameters: seq('(', some(p, ',', 0), ')'),
    body: some(e),
    expression: nested(
      'expression',
      simple,
      seq(atom, optional(seq(':', atom)), '(', some(e, ',', 0), ')'),
      seq('{', some(e), '}'),
      seq('[', some(e), optional(seq('|', variable)), ']'),
      seq('<<', some(seq(variable, optional(seq(': 8 / integer')))), '>>'),
      seq(variable, token('=', '!', '+', '++', 'andalso'), e),
      seq(token('-', 'not'), '(', e, ')'),
      seq(optional(variable), '# rec {', fields('='), '}'),
      seq('# {', fields('=>'), '}'),
      seq('[', e, '||', some(seq(p, '<-', e)), ']'),
      seq('case', e, 'of', clauses, 'end'),
      seq('receive', clauses, optional(seq('after 0 ->', b)), 'end'),
      seq('try', b, optional(seq('of', clauses)), 'catch', clauses, optional(seq('after', b)), 'end'),
      seq('if', some(seq(variable, '->', b), ';'), 'end'),
      seq(token('begin', 'maybe'), b, 'end'),
      seq('fun', some(seq(tie('parameters'), '->', b), ';'), 'end'),
      seq('? WRAP (', e, ')'),
      seq('?', token('A', 'LONGER', 'MODULE')),
    ),
    type: some(nested('type', atom, seq('list (', t, ')'), seq('{', some(t), '}'), seq('1 .. 9')), '|'),
  };
});

export const functionForm = (name) => seq(some(seq(name, parameters, guard, '->', body), ';'), '.');

export const form = fc.oneof(
  { weight: 5, arbitrary: functionForm(token('f', 'handle_call')) },
  seq('- export ( [', some(seq(atom, '/ 1')), '] ) .'),
  seq('- define (', token('A', 'LONGER'), ',', fc.oneof(simple, seq('{', simple, '}')), ') .'),
  seq('- define ( WRAP ( X ) , { X ,', simple, '} ) .'),
  seq('- record ( rec , {', some(seq(atom, optional(seq('=', expression)), '::', type)), '} ) .'),
  seq('- spec f (', some(type, ',', 0), ') ->', type, '.'),
  seq('- type t ( ) ::', type, '.'),
  seq(token('-'), token('include', 'include_lib'), '( "a.hrl" ) .'),
);

const BLANKS = [...Array(12).fill(''), ' ', ' ', ' ', '  ', '\t'];
const BREAKS = ['\n', '\n', '\n  ', '\n    ', '\n\t', ' \n\t  ', '\n\n\n ', ' % note\n', '\n  %% note \n  '];
export const gaps = fc.array(fc.constantFrom(...BLANKS, ...BLANKS, ...BREAKS), {
  minLength: 23,
  maxLength: 61,
});

const NEVER_MERGES = /^[(){}[\],;]$/;

/** Joins tokens with `gapTexts` in turn, and with a space where they could otherwise merge. */
export function spaced(tokens, gapTexts) {
  let text = tokens[0];
  for (let at = 1; at < tokens.length; at++) {
    const mayTouch = NEVER_MERGES.test(tokens[at - 1]) || NEVER_MERGES.test(tokens[at]);
    text += (gapTexts[at % gapTexts.length] || (mayTouch ? '' : ' ')) + tokens[at];
  }
  return text;
}

export const spacedForm = (tokens = form) =>
  fc.tuple(tokens, gaps).map(([list, gapTexts]) => ({ tokens: list, text: spaced(list, gapTexts) }));

const between = fc.constantFrom(
  '\n',
  '\n',
  '\n\n',
  '\n\n\n\n',
  ' % tail\n',
  '\n\n%% lead\n',
  '\n\n % free\n\n',
);

/** Each `text` includes the comments and blank lines after the form. */
export const forms = fc.array(
  fc.tuple(spacedForm(), between).map(([{ tokens, text }, after]) => ({ tokens, text: text + after })),
  { minLength: 1, maxLength: 5 },
);

export const textOf = (list) => list.map(({ text }) => text).join('');

export const program = forms.map(textOf);
