import { annotationFor } from '../../../bot/check/annotations.ts';
import { writeOut } from '../../output/streams.ts';
import { annotationCommand } from '../../review/workflow-commands.ts';
import { type Report, reportOf } from './entries.ts';
import { sarifLog } from './sarif.ts';

const asJson = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`;

const FORMATS = {
  json: ({ written, entries }: Report) => asJson({ version: 1, written, diagnostics: entries }),
  github: ({ entries }: Report) =>
    entries.map((entry) => `${annotationCommand(annotationFor(entry))}\n`).join(''),
  sarif: (report: Report) => asJson(sarifLog(report)),
};

export type MachineFormat = keyof typeof FORMATS;

export function printReport(format: MachineFormat, ...outcome: Parameters<typeof reportOf>): void {
  writeOut(FORMATS[format](reportOf(...outcome)));
}
