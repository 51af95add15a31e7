import type { Problem } from '../../problems/problem.ts';

export const ErlfmtProblems = {
  unsafeRewrite: {
    code: 'FMT-0011',
    title: "erlfmt's style would change what a form means",
    cause:
      'erlfmt drops a separator that ends the body of a macro, and puts a lone `maybe` or `else` there in quotes. Either can change the program, so the form is left alone.',
    example: '-define(IS_SMALL(X), X < 10;).',
    cure: 'Move the separator to where the macro is used, or put `% erlfmt:ignore` above the form.',
  },
} as const satisfies Record<string, Problem>;
