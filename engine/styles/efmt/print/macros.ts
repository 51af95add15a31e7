// Macro calls and definitions are laid out from source tokens, since what they hold need not parse.

import { parseExpression } from '../../../syntax/grammar/expressions.ts';
import { parseMacroArgument } from '../../../syntax/grammar/forms.ts';
import { Parser, type Rule } from '../../../syntax/grammar/parser.ts';
import { Leniency } from '../../../syntax/leniency.ts';
import type { DefineForm } from '../../../syntax/macros/definition.ts';
import type { MacroCall, Stream } from '../../../syntax/macros/stream.ts';
import { Cause } from '../../../syntax/refusal.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { TokenRange } from '../../../syntax/tokens/tokens.ts';
import { Kind, type Node } from '../../../syntax/tree.ts';
import type { FormContext } from '../form-context.ts';
import { HANG } from './calls.ts';
import { Printer } from './printer.ts';

export function printMacroCall(context: FormContext, call: MacroCall): void {
  const out = context.out;
  const margin = out.margin;
  const args = call.args;
  context.enter(Kind.MacroCall, call.first);
  out.writeComments(call.first);
  out.indentHere();
  out.write(call.first);
  out.write(call.name);
  if (args) {
    out.writeNext();
    // The parser may not have seen the arguments, so a call on several lines can lie in something flat.
    if (out.flat && out.apart(call.first, call.last)) out.unsettled = true;
    if (args.length > 0 && out.apart(out.next - 1, args[0].first)) {
      out.indentTo(out.margin + HANG);
      out.break();
    }
    printListEnd(context, args);
  }
  context.exit(call.last);
  out.margin = margin;
}

/** A macro's arguments or parameters, and the `)` after them. */
function printListEnd(context: FormContext, items: readonly TokenRange[]): void {
  const out = context.out;
  const margin = out.margin;
  const flat = out.flat;
  const column = out.column;
  if (items.length > 0) {
    context.enter(Kind.Sequence, items[0].first);
    out.indentHere();
    if (out.lines.line[items[0].first] === out.lines.endLine[items[items.length - 1].last]) out.flat = true;
    for (let i = 0; i < items.length; i++) {
      if (i > 0) {
        out.writeNext();
        out.break();
      }
      printFragment(context, items[i], parseMacroArgument);
    }
    context.exit(out.next - 1);
  }
  out.margin = margin;
  out.flat = flat;
  out.commentColumn = column;
  out.writeNext();
}

/** `bodyColumn` aligns the body with those of neighbouring defines. */
export function printDefine(context: FormContext, define: DefineForm, bodyColumn: number): void {
  const out = context.out;
  const parameters = define.parameters;
  context.enter(Kind.Define, out.next);
  while (out.upcoming() < define.name) out.writeNext();
  out.indentHere();
  out.writeNext();
  if (parameters) {
    out.writeNext();
    printListEnd(
      context,
      parameters.map<TokenRange>((token: number) => new TokenRange(token, token)),
    );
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
  context.exit(out.next - 1);
}

/** A body or argument is formatted if it is exactly what `rule` reads, and is otherwise kept verbatim. */
function printFragment(context: FormContext, range: TokenRange, rule: Rule): void {
  if (range.last === range.first) context.out.write(range.first);
  if (range.last <= range.first) return;
  if (context.refusal) {
    printVerbatim(context, range, null);
    return;
  }
  const stream = context.enterFragment(range);
  const node = parseExactly(context, stream, range, rule);
  if (node) new Printer(context, stream).print(node);
  else printVerbatim(context, range, stream.calls.length > 0 ? stream.calls[0] : null);
  context.leaveFragment();
}

/** A macro call at the very start is still laid out. */
function printVerbatim(context: FormContext, range: TokenRange, firstCall: MacroCall | null): void {
  context.enter(Kind.Verbatim, range.first);
  if (firstCall && firstCall.first === range.first) printMacroCall(context, firstCall);
  else context.out.write(range.first);
  context.out.skipVerbatim(range.last);
  context.exit(range.last);
}

function stringifies(kinds: Int32Array, range: TokenRange): boolean {
  for (let at = range.first; at < range.last; at++)
    if (kinds[at] === Tok.Question && kinds[at + 1] === Tok.Question) return true;
  return false;
}

function parseExactly(context: FormContext, stream: Stream, range: TokenRange, rule: Rule): Node | null {
  if (context.refusal || stringifies(context.tokens.kind, range)) return null;
  const parser = new Parser(stream, Leniency.Efmt);
  const node = rule(parser);
  const refusal = parser.refusal;
  if (refusal && refusal.cause !== Cause.Syntax) context.refusal = refusal;
  return !refusal && parser.is(Tok.EndOfInput) && stream.lastSource(node.last) === range.last ? node : null;
}
