import { expect, test } from 'vitest';
import { palette } from '../../../cli/output/colours.ts';
import { folderTable } from '../../../cli/status/folder-table.ts';
import { statusReport } from '../../../cli/status/status-report.ts';

function shown(path, columns) {
  const half = { total: 200_000, inStyle: 100_000 };
  const report = statusReport({ measures: [{ path, progress: { lines: half, forms: half, files: half } }] });
  return folderTable(report, { paint: palette(false), columns }).split('\n');
}

test('on a wide terminal a row has its counts and a bar', () => {
  expect(shown('src/a.erl', 120)[1]).toMatch(/^src +50\.0% 100000\/200000 .* █{12}░{12}$/);
});

test.each([60, 80, 100])('with %i columns no row wraps, however long the folder', (columns) => {
  const lines = shown(`${'deep/'.repeat(20)}src/a.erl`, columns);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(columns);
  expect(lines[1]).toMatch(/^….*deep\/src +50\.0%.* █+░+$/);
});
