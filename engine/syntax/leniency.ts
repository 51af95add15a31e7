/** How much the grammar takes. Each level includes those before it. */
export enum Leniency {
  /** What efmt takes. In macro bodies and arguments, anything else must stay verbatim to match it. */
  Efmt,
  Erlang,
  /** An unknown macro may be a string, a pattern with a guard, a field, a function head or a form. */
  GuessMacros,
  GuessClauses,
}
