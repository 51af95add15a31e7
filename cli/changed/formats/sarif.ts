// SARIF 2.1.0, with every property that GitHub's code scanning requires.

import type { Problem } from '../../../engine/problems/problem.ts';
import { PROBLEMS } from '../../catalogue.ts';
import { ownVersion } from '../../version.ts';
import type { Entry, Report } from './entries.ts';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export function sarifLog({ entries, isComplete }: Report) {
  const codes = new Set(entries.map(({ code }) => code));
  const rules = PROBLEMS.filter(({ code }) => codes.has(code)).map(ruleFor);
  const run = {
    tool: { driver: { name: 'efmt-bot', semanticVersion: ownVersion(), rules } },
    invocations: [{ executionSuccessful: isComplete }],
    columnKind: 'unicodeCodePoints',
    results: entries.map(resultFor),
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}

function ruleFor({ code, title, cause, cure }: Problem) {
  return {
    id: code,
    shortDescription: { text: title },
    fullDescription: { text: cause },
    help: { text: cure },
  };
}

function resultFor({ path, line = 1, column, endLine, code, severity, message, fix }: Entry) {
  const artifactLocation = { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
  const region = { startLine: line, startColumn: column, endLine };
  return {
    ruleId: code,
    level: severity,
    message: { text: plainText(message) },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    fixes: fix && [{ artifactChanges: [{ artifactLocation, replacements: [replacementFor(line, fix)] }] }],
  };
}

function replacementFor(line: number, { before, after }: NonNullable<Entry['fix']>) {
  const lines = before.split('\n');
  const end = { endLine: line + lines.length - 1, endColumn: [...lines[lines.length - 1]].length + 1 };
  return { deletedRegion: { startLine: line, startColumn: 1, ...end }, insertedContent: { text: after } };
}

/** In a message, `{0}` is a placeholder and `[a](b)` a link. */
function plainText(message: string): string {
  return message.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](');
}
