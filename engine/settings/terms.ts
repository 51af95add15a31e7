// Reads files such as rebar.config as data.

import type { Diagnostic } from '../problems/problem.ts';
import { describeRefusal } from '../syntax/describe-refusal.ts';
import { parseTerm } from '../syntax/grammar/forms.ts';
import { Parser } from '../syntax/grammar/parser.ts';
import { Leniency } from '../syntax/leniency.ts';
import { Stream } from '../syntax/macros/stream.ts';
import { outline } from '../syntax/outline.ts';
import { isRecentKeyword, Tok } from '../syntax/tokens/token-kind.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { Kind, type Node } from '../syntax/tree.ts';
import { detectEncoding, toBytes } from '../text/encoding.ts';
import type { LineRange, Source } from '../types.ts';

export type Term =
  | { readonly kind: 'atom' | 'string'; readonly value: string }
  | { readonly kind: 'list' | 'tuple'; readonly items: Term[] }
  | { readonly kind: 'integer'; readonly number: number }
  | { readonly kind: 'map'; readonly pairs: (readonly [key: Term, value: Term])[] }
  | { readonly kind: 'other' };

interface BrokenTerm extends LineRange {
  readonly diagnostic: Diagnostic;
}

const OTHER: Term = { kind: 'other' };

const ESCAPE = /\\(?:x\{([\da-f]+)\}|x([\da-f]{2})|([0-7]{1,3})|\^(.)|(.))/gis;
const NAMED_ESCAPES = new Map(
  Object.entries({ b: '\b', d: '\x7f', e: '\x1b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', v: '\v' }),
);

/** A binary that holds one string reads as that string. A term that does not parse is reported and skipped. */
export function readTerms(source: Source): { terms: Term[]; broken: BrokenTerm[] } {
  const bytes = toBytes(source);
  const tokens = new Tokens(bytes, typeof source === 'string' ? 'utf-8' : detectEncoding(bytes));
  const stream = new Stream(tokens);
  const terms: Term[] = [];
  const broken: BrokenTerm[] = [];
  for (const form of outline(tokens)) {
    stream.clear();
    for (let at = form.first; at <= form.last; at = tokens.skipComments(at + 1)) {
      stream.push(isRecentKeyword(tokens.kind[at]) ? Tok.Atom : tokens.kind[at], at);
    }
    stream.push(Tok.EndOfInput, form.last + 1);
    const parser = new Parser(stream, Leniency.Erlang);
    const tree = parseTerm(parser);
    if (parser.refusal) {
      const diagnostic = describeRefusal(tokens, form, parser.refusal, []);
      broken.push({ diagnostic, first: tokens.line[form.first], last: tokens.line[form.last] });
    } else terms.push(toTerm(stream, tree.parts[0]));
  }
  return { terms, broken };
}

function toTerm(stream: Stream, node: Node): Term {
  const items = (elements: readonly Node[] = []) => elements.map((element) => toTerm(stream, element));
  const opening = stream.kind[node.first];
  const [first, second] = node.parts;
  if (node.kind === Kind.Tuple) return { kind: 'tuple', items: items(first?.parts) };
  if (node.kind === Kind.TaggedTuple) return { kind: 'tuple', items: items([first, ...second.parts]) };
  if (node.kind === Kind.List && opening === Tok.OpenBracket && !second)
    return { kind: 'list', items: items(first?.parts) };
  if (node.kind === Kind.List && opening === Tok.OpenBinary && first?.parts.length === 1) {
    const content = toTerm(stream, first.parts[0].parts[0]);
    if (content.kind === 'string') return content;
  }
  if (node.kind === Kind.Record && opening === Tok.Hash && stream.kind[node.first + 1] === Tok.OpenBrace) {
    const fields = node.parts.find(({ kind }) => kind === Kind.Sequence || kind === Kind.Packed)?.parts ?? [];
    const pairs = fields.map(({ parts }) => items(parts));
    return { kind: 'map', pairs: pairs.map(([key = OTHER, value = OTHER]) => [key, value]) };
  }
  if (node.kind === Kind.Token && opening === Tok.Integer) return integerTerm(stream.text(node.first));
  if (node.kind === Kind.Token && opening === Tok.Atom) {
    const text = stream.text(node.first);
    return { kind: 'atom', value: text[0] === "'" ? unescaped(text.slice(1, -1)) : text };
  }
  if (node.kind === Kind.Token && opening === Tok.Sigil) return sigilTerm(stream.text(node.first));
  if (node.parts.length > 0 || opening !== Tok.String) return OTHER;
  let value = '';
  for (let at = node.first; at <= node.last; at++) value += unescaped(stream.text(at).slice(1, -1));
  return { kind: 'string', value };
}

function integerTerm(text: string): Term {
  const [digits, base = '10'] = text.replaceAll('_', '').split('#').reverse();
  const number = Number.parseInt(digits, Number(base));
  return Number.isSafeInteger(number) ? { kind: 'integer', number } : OTHER;
}

function sigilTerm(text: string): Term {
  const [, name, content] = /^~([bsBS]?)\W(.*)\W$/.exec(text) ?? [];
  if (content === undefined) return OTHER;
  return { kind: 'string', value: name === 'S' || name === 'B' ? content : unescaped(content) };
}

function unescaped(text: string): string {
  return text.replace(
    ESCAPE,
    (_, braced?: string, hex?: string, octal?: string, control?: string, other = '') => {
      const digits = braced ?? hex ?? octal;
      if (digits) return String.fromCodePoint(Math.min(Number.parseInt(digits, octal ? 8 : 16), 0x10ffff));
      return control ? String.fromCharCode(control.charCodeAt(0) & 31) : (NAMED_ESCAPES.get(other) ?? other);
    },
  );
}
