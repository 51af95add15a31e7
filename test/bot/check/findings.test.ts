import { expect, test } from 'vitest';
import { botOn, erl } from '../harness.ts';

const LONG = '[a, line, that, is, long]';

test('the App annotates changed lines over the line_length of the base branch', async () => {
  const { handle, check, pull } = await botOn(
    { '.efmt.yml': 'line_length: 20\n', 'src/a.erl': erl(LONG) },
    { '.efmt.yml': 'line_length: 200\n', 'src/a.erl': erl(LONG, LONG) },
  );
  await handle();
  expect(pull.reviews).toEqual([]);
  expect(check()).toMatchObject({
    conclusion: 'neutral',
    actions: [],
    output: {
      title: '1 finding on changed lines',
      annotations: [{ path: 'src/a.erl', start_line: 9, annotation_level: 'warning', title: 'FMT-0120' }],
    },
  });
});
