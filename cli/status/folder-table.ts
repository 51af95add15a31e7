import { printable } from '../../engine/problems/render.ts';
import type { Palette } from '../output/colours.ts';
import type { Shares, StatusReport } from './status-report.ts';

const UNITS = ['lines', 'forms', 'files'] as const;
const BAR_CELLS = { fewest: 10, most: 24 };
const FEWEST_COLUMNS_BESIDE_NAME = '  100.0%  100.0%  100.0%   '.length + BAR_CELLS.fewest;

export interface Screen {
  readonly paint: Palette;
  /** Absent in a pipe, which gets no bars. */
  readonly columns?: number;
}

export function folderTable(report: StatusReport, { paint, columns }: Screen): string {
  const rows = [...report.folders, { ...report, path: 'Total' }];
  const digits = UNITS.map((unit) => String(report[unit].total).length * 2 + 1);
  const longestName = Math.max(...rows.map(({ path }) => printable(path).length));
  const roomForNames = (columns ?? Number.POSITIVE_INFINITY) - FEWEST_COLUMNS_BESIDE_NAME;
  const nameWidth = Math.max('In style'.length, Math.min(longestName, roomForNames));
  const fitted = (name: string) =>
    name.length > nameWidth ? `…${name.slice(1 - nameWidth)}` : name.padEnd(nameWidth);
  const render = (hasCounts: boolean) => {
    const cells = (row: Shares) =>
      UNITS.map((unit, index) => {
        const { percent, inStyle, total } = row[unit];
        const count = hasCounts ? ` ${`${inStyle}/${total}`.padStart(digits[index])}` : '';
        return `${percent.toFixed(1).padStart(5)}%${count}`;
      });
    const titles = cells(report).map((cell, index) => UNITS[index].padStart(6).padEnd(cell.length));
    const line = (name: string, parts: string[]) => [fitted(printable(name)), ...parts].join('  ');
    return [line('In style', titles).trimEnd(), ...rows.map((row) => line(row.path, cells(row)))];
  };
  if (columns === undefined) return `${render(true).join('\n')}\n`;

  // On a narrow screen the counts make way for the bars.
  const roomBeside = (lines: string[]) => columns - lines[1].length - 3;
  const full = render(true);
  const [heading, ...lines] = roomBeside(full) >= BAR_CELLS.fewest ? full : render(false);
  const width = Math.max(BAR_CELLS.fewest, Math.min(BAR_CELLS.most, roomBeside([heading, ...lines])));
  const withBars = lines.map((line, index) => {
    const filled = Math.floor((width * rows[index].lines.percent) / 100);
    const text = index === rows.length - 1 ? paint.bold(line) : line;
    return `${text}  ${paint.green('█'.repeat(filled))}${paint.dim('░'.repeat(width - filled))}`;
  });
  return `${[paint.bold(heading), ...withBars].join('\n')}\n`;
}
