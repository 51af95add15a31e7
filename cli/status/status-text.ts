import { printable } from '../../engine/problems/render.ts';
import { SETTINGS_FILE } from '../../engine/settings/paths.ts';
import { isFormatterTrouble } from '../measure/measure-job.ts';
import { notCheckedOutText, sweepsText } from '../measure/wording.ts';
import type { Palette } from '../output/colours.ts';
import { counted, section } from '../output/wording.ts';
import { folderTable, type Screen } from './folder-table.ts';
import type { Shares, StatusReport } from './status-report.ts';

const NO_FILES = 'No Erlang files to format.\n';

export function statusText(report: StatusReport, screen: Screen): string {
  const { excluded, unparsed, base } = report;
  const describe = ({ path, line, column, code, message }: (typeof unparsed)[number]) => {
    const place = [path, line, column].filter((part) => part !== undefined).join(':');
    return `${place}: ${message.split('\n')[0]} (${code})`;
  };
  return [
    report.files.total === 0 ? NO_FILES : folderTable(report, screen),
    section(
      'Excluded:',
      excluded.map(({ path, reason }) => `${path} (${reason})`),
    ),
    section('Does not parse:', unparsed.filter((problem) => !isFormatterTrouble(problem)).map(describe)),
    section('Trouble with the formatter:', unparsed.filter(isFormatterTrouble).map(describe)),
    outlook(report),
    base ? verdict(base, screen.paint, report) : '',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A few lines, however large the project is. */
export function summaryText(report: StatusReport, paint: Palette): string {
  const { files, excluded, unparsed, base } = report;
  const inStyle = `In style: ${percentages(report)}, and ${files.inStyle} of ${counted(files.total, 'file')}.\n`;
  const others = [
    excluded.length > 0 ? `${counted(excluded.length, 'file')} excluded` : [],
    unparsed.length > 0 ? `${counted(unparsed.length, 'file')} with code that cannot be formatted` : [],
  ].flat();
  return [
    files.total === 0 ? NO_FILES : inStyle,
    others.length > 0 ? `${others.join(', ')}: see \`efmt-bot status\`.\n` : '',
    outlook(report),
    base ? verdict(base, paint, report) : '',
  ].join('');
}

function outlook({ styles, styleMatches, sweepsLeft, maxLines, notCheckedOut }: StatusReport): string {
  const matches = (styleMatches ?? []).map(
    (match) => `${`${match.name}:`.padEnd(8)}${percentages(match)}; ${sweepsText(match.sweepsLeft)} left`,
  );
  return [
    notCheckedOutText(notCheckedOut),
    sweepsLeft > 0 ? `Left to do: ${sweepsText(sweepsLeft)} of up to ${counted(maxLines, 'line')}.\n` : '',
    ...styles.map(({ description }) => `Using ${printable(description)}.\n`),
    section(`What each style already matches (choose one with \`style:\` in ${SETTINGS_FILE}):`, matches),
  ].join('');
}

function percentages({ lines, forms }: Shares): string {
  return `${lines.percent.toFixed(1)}% of lines, ${forms.percent.toFixed(1)}% of forms`;
}

function verdict(
  { ref, grew, before, now, files }: NonNullable<StatusReport['base']>,
  paint: Palette,
  { styles }: StatusReport,
): string {
  const change = `from ${before} to ${counted(now, 'line')} since ${printable(ref)}`;
  if (!grew) return `${paint.green(`Unformatted code went ${change}.`)}\n`;
  const culprits = files.map((file) => `${file.path}: from ${file.before} to ${file.now}`);
  const isBuiltIn = styles.every(({ name }) => name !== 'formatter');
  const tool = isBuiltIn ? '`efmt-bot fmt -w --lines A:B FILE`' : 'your formatter';
  return (
    section(paint.red(`Unformatted code grew ${change}:`), culprits) +
    `Run \`efmt-bot changed --base ${printable(ref)} -w\`. Where new lines follow an old function's indentation,\n` +
    `format that function with ${tool}, or make up for them with \`efmt-bot sweep\`.\n`
  );
}
