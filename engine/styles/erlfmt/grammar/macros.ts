import { Cause } from '../../../syntax/refusal.ts';
import { isName, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { parseExpression, takeOperator } from './operations.ts';
import { type Parser, type Rule, UnsafeRewrite } from './parser.ts';

/** Appends an atom, a variable or `?M` as words, which take no comments. */
export function appendName(parser: Parser, node: number): number {
  if (parser.is(Tok.Question)) parser.word(node, Tok.Question);
  return parser.tree.append(node, isName(parser.kind) ? parser.take(Kind.Word) : parser.unexpected('a name'));
}

/** The same as a node. */
export function parseName(parser: Parser): number {
  if (parser.is(Tok.Question)) return appendName(parser, parser.start(Kind.Macro));
  if (!isName(parser.kind)) return parser.unexpected('a name');
  return parser.take(parser.is(Tok.Atom) ? Kind.Atom : Kind.Variable);
}

export function parseMacro(parser: Parser, argument: Rule): number {
  const tree = parser.tree;
  if (parser.peek() === Tok.Question)
    return appendName(parser, parser.word(parser.start(Kind.Joined), Tok.Question));
  const macro = parseName(parser);
  if (!parser.is(Tok.OpenParen)) return macro;
  tree.setKind(macro, Kind.Name);
  return parser.bracketed(tree.wrap(Kind.MacroCall, macro), Tok.OpenParen, argument, Tok.CloseParen);
}

/** An expression, `A | B`, or a pattern with a guard that the next comma ends. */
export function parseMacroArgument(parser: Parser): number {
  const tree = parser.tree;
  const first = parseExpression(parser);
  if (parser.accept(Tok.Bar)) return tree.append(tree.wrap(Kind.Union, first), parseExpression(parser));
  if (!parser.is(Tok.When)) return first;
  const node = tree.wrap(Kind.Operation, first);
  takeOperator(parser, node);
  const guard = tree.wrap(Kind.Guard, parseOneTest(parser));
  while (parser.continues(Tok.Semicolon)) tree.append(guard, parseOneTest(parser));
  refuseDroppedSeparator(parser);
  const test = tree.child(tree.child(guard));
  if (tree.child(guard) === tree.lastChild(guard) && tree.parentheses(test) > 0) tree.setParentheses(test, 2);
  return tree.append(node, guard);
}

function parseOneTest(parser: Parser): number {
  return parser.tree.wrap(Kind.Alternative, parseExpression(parser));
}

/** At the end of a macro's body or argument, a separator joins it to whatever stands there after expansion. */
export function refuseDroppedSeparator(parser: Parser): void {
  if (parser.dropped < 0 || parser.tokens.skipComments(parser.dropped + 1) !== parser.at) return;
  parser.refuse(new UnsafeRewrite(Cause.Syntax, parser.dropped, 'drop this separator'));
}
