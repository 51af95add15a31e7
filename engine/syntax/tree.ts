// Every node has the same shape, which keeps the printer fast and lets scope/ treat all constructs alike.
// A node lists only the constructs inside it. Its own keywords and punctuation are the tokens in between.

/** Each comment gives the node's `parts`; `?` marks one that may be missing. */
export enum Kind {
  /** One token. */
  Token,
  /** Adjacent strings. */
  Strings,
  /** Any parts, with no whitespace between tokens: `m:f`, `f/1`, `R#r.f`, `Class:Reason`. */
  Tight,
  /** Any parts, with one space around each token between them: `K => V`, `Name :: Type`. */
  Spaced,
  /** The items. One separator stands between each two. */
  Sequence,
  /** A sequence of simple items, which keeps its rows. */
  Packed,
  /** operand */
  Prefix,
  /** expression */
  Catch,
  /** The operands. One operator stands between each two. */
  Chain,
  /** content? Also a parameter list. */
  Parens,
  /** callee, sequence? */
  Call,
  /** elements?, tail? Also a binary. */
  List,
  /** elements? */
  Tuple,
  /** tag, elements */
  TaggedTuple,
  /** value, size? */
  Segment,
  /** head, sequence? Also a map. The head is all before the `{`. */
  Record,
  /** key, value */
  Field,
  /** templates, qualifiers */
  Comprehension,
  /** pattern, source */
  Generator,
  /** The generators. */
  Zip,

  /** head, guard?, body */
  FunctionClause,
  FunClause,
  Clause,
  CatchClause,
  /** pattern, guard */
  Guarded,
  /** timeout, body */
  Timeout,
  /** The bodies and clause lists of `begin`, `if`, `receive` and `maybe`, each after its keyword. */
  Block,
  /** subject, clauses */
  Case,
  /** body, then the sections after `of`, `catch` and `after` */
  Try,
  /** clauses */
  Fun,
  /** `fun m:f/1`: what follows `fun` */
  FunReference,

  /** The alternatives. Every type is one. */
  Union,
  /** operand */
  TypePrefix,
  /** name, sequence? */
  TypeCall,
  /** signature? */
  FunType,
  /** parameters, result */
  Signature,

  /** content: a function's clauses, or a term */
  Form,
  /** value? */
  Attribute,
  /** head, type */
  TypeDefinition,
  /** name, clauses */
  Spec,
  /** parameters, result, constraints? */
  SpecClause,
  /** head, sequence? */
  RecordDefinition,
  /** exports? */
  ExportList,
  /** The entries. */
  Exports,
  /** name, properties: the only term of an .app.src */
  Application,

  // These are laid out from source tokens, and so never stand in a tree.
  Define,
  MacroCall,
  Verbatim,
}

export class Node {
  constructor(
    readonly kind: Kind,
    /** Positions in the stream that was parsed, both included. */
    readonly first: number,
    readonly last: number,
    readonly parts: readonly Node[],
  ) {}
}

/** Cut from a list of objects, since V8 gives `[]` another shape, and code that sees both runs slower. */
export const NO_PARTS: readonly Node[] = [new Node(Kind.Token, 0, 0, [])].slice(1);

/** Half of all nodes are single tokens, and those at the same position are alike in every form. */
const TOKEN_NODES: Node[] = [];
const SHARED_TOKENS = 1024;
for (let at = 0; at < SHARED_TOKENS; at++) TOKEN_NODES.push(new Node(Kind.Token, at, at, NO_PARTS));

export function tokenNode(at: number): Node {
  return at < SHARED_TOKENS ? TOKEN_NODES[at] : new Node(Kind.Token, at, at, NO_PARTS);
}

export function nodeOver(kind: Kind, parts: readonly Node[]): Node {
  return new Node(kind, parts[0].first, parts[parts.length - 1].last, parts);
}
