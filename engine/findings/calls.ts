// Xref names the head of the function that makes a bad call. This finds the call itself.
import { partitionPoint } from '../basics/partition-point.ts';
import { SourceKinds, splitArguments } from '../syntax/macros/arguments.ts';
import { type Form, outline } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { Byte, bomLength } from '../text/ascii.ts';
import { detectEncoding } from '../text/encoding.ts';
import type { Callee, ToolMessage } from './message.ts';

const NAME_PARTS = [Tok.Question, Tok.Variable, Tok.Atom, Tok.Colon, Tok.Comment];

/** Of several such calls, a changed one is taken. With none in sight, any macro may hide it. */
export function atTheirCalls(
  messages: readonly ToolMessage[],
  source: Uint8Array,
  isChanged: (line: number) => boolean,
): readonly ToolMessage[] {
  if (!messages.some(({ callee }) => callee)) return messages;
  const tokens = new Tokens(source, detectEncoding(source));
  const forms = outline(tokens);
  return messages.map((message) => {
    const { callee, line = 0 } = message;
    const form = forms.at(partitionPoint(forms.length, (at) => tokens.line[forms[at].last] < line));
    if (!callee || !line || !form) return message;
    const calls = callsOf(callee, tokens, form);
    // A new argument on a later line makes it a call of another function.
    const suspects = (calls.length > 0 ? calls : macrosIn(tokens, form)).flatMap((first) =>
      tokensFrom(first, endOfCall(tokens, form, first)),
    );
    const place = suspects.find((at) => isChanged(tokens.line[at])) ?? calls.at(0);
    return place === undefined ? message : { ...message, ...placeOf(tokens, place) };
  });
}

/** The first token of each. With none written out in full, whatever has the name: an import, or `apply/3`. */
function callsOf({ module, name, arity }: Callee, tokens: Tokens, form: Form): number[] {
  const isAtom = (at: number, text: string) =>
    tokens.kind[at] === Tok.Atom && tokens.text(at).replace(/^'(.*)'$/s, '$1') === text;
  const before = (at: number) => tokens.skipCommentsBack(at - 1);
  const named = tokensFrom(form.first + 1, form.last).filter(
    (at) => isAtom(at, name) && (arityAfter(tokens, form, at) ?? arity) === arity,
  );
  const remote = named.filter((at) => tokens.kind[before(at)] === Tok.Colon);
  const modules = remote.map((at) => before(before(at)));
  const inFull = modules.filter((at) => isAtom(at, module));
  if (inFull.length > 0) return inFull;
  const throughMacro = modules.map(before).filter((at) => tokens.kind[at] === Tok.Question);
  return throughMacro.length > 0 ? throughMacro : named.filter((at) => !remote.includes(at));
}

/** Of `name(...)` or `name/2`. */
function arityAfter(tokens: Tokens, form: Form, name: number): number | undefined {
  const next = tokens.skipComments(name + 1);
  if (tokens.kind[next] === Tok.Slash) return Number(tokens.text(tokens.skipComments(next + 1)));
  return argumentsAt(tokens, form, next)?.args.length;
}

function endOfCall(tokens: Tokens, form: Form, first: number): number {
  let at = first;
  while (NAME_PARTS.includes(tokens.kind[at])) at++;
  return argumentsAt(tokens, form, at)?.close ?? at - 1;
}

function argumentsAt(tokens: Tokens, form: Form, open: number) {
  return tokens.kind[open] === Tok.OpenParen
    ? splitArguments(new SourceKinds(tokens, form.last, true), open)
    : null;
}

function macrosIn(tokens: Tokens, form: Form): number[] {
  return tokensFrom(form.first, form.last).filter((at) => tokens.kind[at] === Tok.Question);
}

function tokensFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function placeOf(tokens: Tokens, index: number): { line: number; column: number } {
  const start = tokens.start[index];
  const lineStart = Math.max(tokens.bytes.lastIndexOf(Byte.LineFeed, start) + 1, bomLength(tokens.bytes));
  return { line: tokens.line[index], column: tokens.columnAfter(0, lineStart, start) + 1 };
}
