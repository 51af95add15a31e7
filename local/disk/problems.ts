import type { Problem } from '../../engine/problems/problem.ts';

export const DiskProblems = {
  unreadable: {
    code: 'FMT-0110',
    title: 'A file or folder cannot be read',
    cause: 'It does not exist, or you may not read it.',
    example: 'efmt-bot fmt missing.erl',
    cure: 'Check the path and its permissions.',
  },
  unwritable: {
    code: 'FMT-0111',
    title: 'A file cannot be written',
    cause: 'The file or its folder is read-only, or the disk is full. The file is as it was.',
    example: 'chmod a-w src/a.erl && efmt-bot fmt -w src/a.erl',
    cure: 'Make the file and its folder writable, or free some space, and run the command again.',
  },
  changedMeanwhile: {
    code: 'FMT-0112',
    title: 'A file changed while it was being formatted',
    cause: 'Another program saved or removed the file after it was read. That version was kept.',
    example: 'An editor saves src/a.erl while `efmt-bot fmt -w` runs.',
    cure: 'Run the command again.',
  },
} as const satisfies Record<string, Problem>;
