export interface Work {
  /** With this, only the change is formatted. */
  readonly before?: string;
  readonly after: string;
}

const repeat = (count: number, text: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => text(n)).join('');

const legacyFunction = (n: number, value: string) =>
  `f${n}(X,State)->\n  case lookup(X,State) of\n    {ok,V}->\n      {reply,${value},State};\n    error->\n      {stop,${n}}\n  end.\n\n`;

const edited = (text: (value: string) => string): Work => ({ before: text('V'), after: text('[V,X]') });

/** The deepest stays within the limit on nesting. */
const nested = (factor: number, open: string, close: string): Work => ({
  after: repeat(100, (n) => `f${n}()->${open.repeat(15 * factor)}x${close.repeat(15 * factor)}.\n`),
});

/** Each makes an input of `factor` times its usual size. */
export const SHAPES: Record<string, (factor: number) => Work> = {
  'a file of 2,000 functions': (factor) => ({ after: repeat(2000 * factor, (n) => legacyFunction(n, 'V')) }),
  'a list of 10,000 tuples': (factor) => ({
    after: `t()->[${repeat(10_000 * factor, (n) => `{k,${n}},\n`)}last].\n`,
  }),
  'a tuple of 20,000 atoms on one line': (factor) => ({
    after: `t()->{${repeat(20_000 * factor, (n) => `a${n},`)}last}.\n`,
  }),
  'operations nested 15 deep': (factor) => nested(factor, '(', '+Value)'),
  // Indentation makes the result grow with the square of the depth.
  'tuples nested 15 deep': (factor) => nested(factor, '{node,', '}'),
  'a chain of 20,000 operators': (factor) => ({
    after: `s()->${repeat(20_000 * factor, (n) => `X${n}+\n`)}0.\n`,
  }),
  'a run of 20,000 comments': (factor) => ({
    after: `c()->\n${repeat(20_000 * factor, (n) => ` % note ${n}\n`)}ok.\n`,
  }),
  '500 hunks, each in its own function': (factor) =>
    edited((value) => repeat(500 * factor, (n) => legacyFunction(n, value))),
  '500 hunks in one function': (factor) =>
    edited(
      (value) => `f(X)->\n${repeat(500 * factor, (n) => `  keep(${n},X),\n  edit(${n},${value}),\n`)}  ok.\n`,
    ),
};
