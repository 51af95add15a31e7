import type { Problem } from '../engine/problems/problem.ts';

export const EditorProblems = {
  wrongOption: {
    code: 'FMT-0140',
    title: 'An option of the language server is wrong',
    cause: 'The editor sent an initialization option that is unknown, or whose value is of the wrong type.',
    example: '{ "wholeFiles": "yes" }',
    cure: "In the editor's settings, use `base` with a name, or `wholeFiles` or `formatOnSave` with true or false.",
  },
} as const satisfies Record<string, Problem>;
