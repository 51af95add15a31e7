import type { Problem } from './problem.ts';

export const EngineProblems = {
  syntax: {
    code: 'FMT-0001',
    title: 'A form does not parse',
    cause:
      'The form is not valid Erlang, or it uses a macro from a header that was not found. It is left byte for byte, and the other forms are formatted.',
    example: 'area(W, H) -> W * .',
    cure: 'Mend the code at the caret. If the message names a header, add its folder with `-I DIR` or under `include_dirs` in `.efmt.yml`.',
  },
  unclosedQuote: {
    code: 'FMT-0002',
    title: 'A quote is never closed',
    cause:
      'A string, quoted atom or sigil runs to the end of the file. Code and strings cannot be told apart after a missing quote, so everything from the first form that does not parse is left alone.',
    example: 'greet() -> io:format("hello~n).',
    cure: 'Add the missing quote. It may belong well above the caret: start at the first error in the file.',
  },
  conflictMarkers: {
    code: 'FMT-0003',
    title: 'The file holds conflict markers',
    cause: 'A merge left a conflict. Its markers, both sides and the form around them are left alone.',
    example: '<<<<<<< HEAD\nlimit() -> 10.\n=======\nlimit() -> 20.\n>>>>>>> topic',
    cure: 'Resolve the conflict, then format again.',
  },
  wideEncoding: {
    code: 'FMT-0004',
    title: 'The file is UTF-16 or UTF-32',
    cause: 'Erlang source is UTF-8 or Latin-1. Some Windows programs save "Unicode" text as UTF-16.',
    example: 'PS> echo "-module(a)." > a.erl',
    cure: 'Save the file as UTF-8, or convert it with `iconv -f utf-16 -t utf-8`.',
  },
  binaryFile: {
    code: 'FMT-0005',
    title: 'The file is binary',
    cause: 'The file has NUL bytes outside strings and comments, so it is not Erlang source.',
    example: 'efmt-bot fmt ebin/shop.beam',
    cure: 'Leave the file out, or list it under `exclude` in `.efmt.yml`.',
  },
  tooLarge: {
    code: 'FMT-0006',
    title: 'The file or a form is too large',
    cause:
      'A file may have 16 MiB, 5,000,000 tokens and 1,000,000 forms, its formatted text 64 MiB, and one form 2,000,000 tokens.',
    example: 'table() -> [0, 1, 2, ...].  % generated, with millions of elements',
    cure: 'Code of this size is generated: list the file under `exclude` in `.efmt.yml`.',
  },
  tooDeep: {
    code: 'FMT-0007',
    title: 'A form is nested too deeply',
    cause: 'Brackets, blocks and other constructs may lie 500 deep inside one another.',
    example: 'deep() -> [[[[[[ ... ]]]]]].  % over 500 levels',
    cure: 'Name the inner parts, or list the file under `exclude` in `.efmt.yml`.',
  },
  macroLimit: {
    code: 'FMT-0008',
    title: 'Macros expand too far',
    cause:
      'Macro calls may lie 100 deep, and expand to 200,000 tokens in one form and 1,000,000 in one file. Macros that double one another get there quickly.',
    example: '-define(A, {?B, ?B}).\n-define(B, {?C, ?C}).\n% and so on, thirty times',
    cure: 'Replace the largest macros with functions, or list the file under `exclude` in `.efmt.yml`.',
  },
  tokensChanged: {
    code: 'FMT-0009',
    title: 'The result would not be the same program',
    cause:
      'Every result is tokenized and compared with its input. This one differed in more than whitespace and the rewrites that docs/styles.md lists, so it was thrown away and the file is as it was.',
    example: 'f() -> 16 #a.b.  % without its space, 16#a.b is a number',
    cure: 'Put the code at the caret between `% @efmt:off` and `% @efmt:on`. If it is valid Erlang, this is a fault in efmt-bot: please report it.',
  },
  otherFormatterChangedTokens: {
    code: 'FMT-0010',
    title: 'The chosen formatter changes more than whitespace',
    cause:
      'The formatter named in `.efmt.yml` changed this form by more than whitespace and the rewrites that docs/styles.md lists. The form is left alone, and counts as not in style.',
    example: "f() -> 'ok'.  % some formatters write ok, without the quotes",
    cure: 'Make that change by hand, or run the other formatter itself on the file.',
  },
} as const satisfies Record<string, Problem>;
