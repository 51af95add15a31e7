// Macro calls and definitions are laid out from source tokens, since what they hold need not parse.
import type { DefineForm } from '../../macros/definition.ts';
import { EngineProblems } from '../../problems/engine.ts';
import { parseExpression } from '../../syntax/grammar/expressions.ts';
import { parseMacroArgument } from '../../syntax/grammar/forms.ts';
import { Leniency, Parser, type Rule } from '../../syntax/parser.ts';
import { Refusal } from '../../syntax/refusal.ts';
import type { MacroCall, Stream } from '../../syntax/stream.ts';
import { Tok } from '../../syntax/token-kind.ts';
import type { TokenRange } from '../../syntax/tokens.ts';
import { Kind, type Node } from '../../syntax/tree.ts';
import type { FormContext } from '../form-context.ts';
import { Printer } from '../printer.ts';
import { HANG } from './calls.ts';

export function printMacroCall(context: FormContext, call: MacroCall): void {
  const { out, observer } = context;
  const { margin } = out;
  observer?.enter(Kind.MacroCall, call.first);
  out.writeComments(call.first);
  out.indentHere();
  out.write(call.first);
  out.write(call.name);
  if (call.args) {
    out.writeNext();
    // The parser may not have seen the arguments, so a call on several lines can lie in something flat.
    if (out.flat && out.apart(call.first, call.last)) out.unsettled = true;
    if (call.args.length > 0 && out.apart(out.next - 1, call.args[0].first)) {
      out.indentTo(out.margin + HANG);
      out.break();
    }
    printListEnd(context, call.args, (range) => printFragment(context, range, parseMacroArgument));
  }
  observer?.exit(call.last);
  out.margin = margin;
}

/** A sequence and the `)` after it. */
function printListEnd(
  context: FormContext,
  items: readonly TokenRange[],
  print: (item: TokenRange) => void,
): void {
  const { out, observer } = context;
  const { margin, flat, column } = out;
  if (items.length > 0) {
    observer?.enter(Kind.Sequence, items[0].first);
    out.indentHere();
    out.flat ||= out.lines.line[items[0].first] === out.lines.endLine[items[items.length - 1].last];
    items.forEach((item, i) => {
      if (i > 0) {
        out.writeNext();
        out.break();
      }
      print(item);
    });
    observer?.exit(out.next - 1);
  }
  out.margin = margin;
  out.flat = flat;
  out.commentColumn = column;
  out.writeNext();
}

/** `bodyColumn` aligns the body with those of neighbouring defines. */
export function printDefine(context: FormContext, define: DefineForm, bodyColumn: number): void {
  const { out, observer } = context;
  observer?.enter(Kind.Define, out.next);
  while (out.upcoming() < define.name) out.writeNext();
  out.indentHere();
  out.writeNext();
  if (define.parameters) {
    out.writeNext();
    const parameters = define.parameters.map((token) => ({ first: token, last: token }));
    printListEnd(context, parameters, () => out.writeNext());
  }
  out.write(define.comma);
  if (out.apart(define.comma, define.body.first)) out.break();
  else {
    out.space();
    out.padTo(bodyColumn);
  }
  printFragment(context, define.body, parseExpression);
  out.indentTo(0);
  out.writeNext();
  out.writeNext();
  observer?.exit(out.next - 1);
}

/** A body or argument is formatted if it is exactly what `rule` reads, and is otherwise kept verbatim. */
function printFragment(context: FormContext, range: TokenRange, rule: Rule): void {
  const { out, observer, tokens } = context;
  if (range.last <= range.first) {
    if (range.last === range.first) out.write(range.first);
    return;
  }
  context.withFragment(range, (stream) => {
    const node = stringifies(tokens.kind, range) ? undefined : parseExactly(stream, range, rule);
    if (node) {
      new Printer(context, stream).print(node);
      return;
    }
    const [call] = stream.calls;
    observer?.enter(Kind.Verbatim, range.first);
    if (call?.first === range.first) printMacroCall(context, call);
    else out.write(range.first);
    out.skipVerbatim(range.last);
    observer?.exit(range.last);
  });
}

function stringifies(kinds: Int32Array, { first, last }: TokenRange): boolean {
  for (let at = first; at < last; at++)
    if (kinds[at] === Tok.Question && kinds[at + 1] === Tok.Question) return true;
  return false;
}

function parseExactly(stream: Stream, range: TokenRange, rule: Rule): Node | undefined {
  const parser = new Parser(stream, Leniency.Efmt);
  try {
    const node = rule(parser);
    return parser.is(Tok.EndOfInput) && stream.lastSource(node.last) === range.last ? node : undefined;
  } catch (error) {
    if (error instanceof Refusal && error.problem === EngineProblems.syntax) return undefined;
    throw error;
  }
}
