import type { Problem } from '../problems/problem.ts';

export const FindingProblems = {
  unformatted: {
    code: 'FMT-0600',
    title: 'Changed lines need formatting',
    cause: 'These lines would be rewritten. Annotations, JSON and SARIF say so in place of a diff.',
    example: 'area(W,H)->W*H.',
    cure: 'Run `efmt-bot changed -w`, with `--base BRANCH` if the lines are already committed.',
  },
  compiler: {
    code: 'FMT-0601',
    title: 'The compiler reports a changed line',
    cause: 'The output given to `--diagnostics` has an error or a warning from erlc about this line.',
    example: "src/shop.erl:19:5: Warning: variable 'Total' is unused",
    cure: 'Mend what the message names, and compile again.',
  },
  dialyzer: {
    code: 'FMT-0602',
    title: 'Dialyzer reports a changed line',
    cause: 'The output given to `--diagnostics` has a warning from Dialyzer about this line.',
    example: 'src/shop.erl:18:1: Function receipt/1 has no local return',
    cure: 'Mend the code or its spec, or silence the warning with a `-dialyzer` attribute.',
  },
  elvis: {
    code: 'FMT-0603',
    title: 'Elvis reports a changed line',
    cause: 'The output given to `--diagnostics` says that this line breaks a rule of Elvis.',
    example: 'src/shop.erl:21:no_debug_call:Remove the debug call to io:format/2 on line 21.',
    cure: 'Follow the rule, or turn it off in elvis.config or with an `-elvis` attribute.',
  },
  unreadFormat: {
    code: 'FMT-0604',
    title: "A tool's output is in a format that is not read",
    cause:
      "The output given to `--diagnostics` has findings in Elvis's `plain` or `colors` format, or in Dialyzer's raw one. They would all be missed.",
    example: '# src/shop.erl [FAIL]',
    cure: 'Set `{output_format, parsable}` in elvis.config, or run Dialyzer without `--raw`.',
  },
  xref: {
    code: 'FMT-0605',
    title: 'Xref reports a changed line',
    cause:
      'The output given to `--diagnostics` has a warning from `rebar3 xref` about this call or function.',
    example: 'src/shop.erl:36: Warning: shop:send/1 calls undefined function mailer:send/1 (Xref)',
    cure: 'Mend the call or remove the function, or list it in an `-ignore_xref` attribute.',
  },
  lineTooLong: {
    code: 'FMT-0120',
    title: 'A line is too long',
    cause:
      'The line is wider than `--check-line-length`, or than `line_length` in .efmt.yml. The efmt style never breaks a line for its length.',
    example: 'efmt-bot fmt -c --check-line-length 80',
    cure: 'Put a line break inside the list, call or expression, and format again.',
  },
} as const satisfies Record<string, Problem>;
