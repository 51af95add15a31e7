/** What a node is, with its children. Kinds that are tested together stand together. */
export enum Kind {
  // One token.
  /** An operator, a piece of punctuation or a name. It takes no comments. */
  Word,
  Atom,
  Variable,
  Integer,
  Float,
  Char,
  String,
  Sigil,

  // The children side by side, with nothing between them.
  /** `?` and `M`, or `#` and `r`. It takes no comments. */
  Name,
  /** `?M` without arguments. */
  Macro,
  /** The value, and any size and types. */
  Segment,
  /** `X#r.a` and `#r.a`. */
  FieldAccess,
  /** What follows `fun` in `fun m:f/1`, or in the type `fun()`. */
  FunReference,
  /** `m:f`, `1..2`, `Class:Reason` and the like. */
  Joined,

  // The elements.
  List,
  Tuple,
  Binary,
  Map,
  /** Of a fun, a fun type or a signature. */
  Parameters,

  // What stands before the bracket, then the elements.
  /** A `Name`. */
  Record,
  MapUpdate,
  Call,
  /** A `Name`. */
  MacroCall,
  /** A `Word`. */
  Attribute,
  /** The base and a `Name`. */
  RecordUpdate,

  /** The template, then the qualifiers. Its token is the opening bracket. */
  Comprehension,
  /** `H | T` in a list. */
  Cons,
  /** Neighbouring `name/arity` entries with one name. */
  ExportGroup,
  AdjacentStrings,

  /** Operands with a `Word` between each two. Its token is the last operator. */
  Operation,
  /** A record field: the name, `=` and the value. */
  Field,
  /** The operand. Its token is the operator. */
  Prefix,
  Union,

  /** Clauses or expressions between two keywords. It takes no leads. Its token is the first keyword. */
  Section,
  /** The head, then the body's expressions. */
  Clause,
  /** The head, a `Guard`, then the body's expressions. */
  GuardedClause,
  /** Of `Alternative`s, which are made of tests. */
  Guard,
  Alternative,

  // Made of `Section`s.
  Begin,
  If,
  Fun,
  Maybe,
  Try,
  /** The subject comes first. */
  Case,
  /** An `After` may come last. */
  Receive,
  /** The timeout, then the body's expressions. */
  After,
  /** `Parameters` and the result. */
  FunType,

  /** A `Name`, then the `Signature`s. */
  Spec,
  /** `Parameters`, the result, and any constraints as a `Guard`. */
  Signature,

  // Forms, as is `Attribute`.
  /** The name, the record's name and a `Tuple`. */
  RecordDeclaration,
  /** The name, the head and any body. */
  Define,
  // In the rest, comments after the last child stand before the dot.
  /** The name and any value, without parentheses: `-endif`, `-type t() :: a`, `-spec f() -> a`. */
  BareAttribute,
  Function,
  Expressions,
}

export function isOneToken(kind: Kind): boolean {
  return kind <= Kind.Sigil;
}

export function isContainer(kind: Kind): boolean {
  return kind >= Kind.List && kind <= Kind.RecordUpdate;
}

export function isMacro(kind: Kind): boolean {
  return kind === Kind.Macro || kind === Kind.MacroCall;
}
