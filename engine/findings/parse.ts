// Picks the messages of erlc, Dialyzer, Xref and Elvis out of a build log, and passes over everything else.

import { EfmtError } from '../problems/problem.ts';
import { logLines } from './log-lines.ts';
import type { ToolMessage } from './message.ts';
import { FindingProblems } from './problems.ts';

const FILE = String.raw`(?<file>\S.*?\.(?:erl|hrl|escript|app\.src|config))`;
const PLACE = String.raw`\{?(?<line>-?\d+|none)(?:[:,](?<column>\d+))?\}?`;

// src/shop.erl:19:5: Warning: variable 'Total' is unused
// shop.erl:18: Function receipt/1 has no local return
// src/shop.erl:21:no_debug_call:Remove the debug call to io:format/2 on line 21.
const PLAIN = new RegExp(String.raw`^(?:===> )?${FILE}:(?:${PLACE}:)?(?: |(?<rule>[a-z]\w*):)(?<text>.+)`);

// %   19|     Total = Count,
const EXCERPT = /^% *\d*\|/;

// The rest of a message is indented, but so are Dialyzer's ` done in 0m1.20s` and erlang.mk's ` ERLC   a.erl`.
const CONTINUATION = /^(?! done in \d| [A-Z][A-Z-]+ {2}| +┌─)\s+\S/;

// `rebar3 dialyzer` names a file once. Older versions print `  18: ` for `Line 18 Column 1: `.
//
// src/shop.erl
// Line 18 Column 1: Function receipt/1 has no local return
const HEADING = new RegExp(`^${FILE}$`);
const UNDER_HEADING = /^(?:Line | *)(?<line>\d+)(?: Column (?<column>\d+))?: (?<text>.+)/;

// `rebar3 compile` with `{compiler_error_format, rich}`:
//
//     ┌─ src/shop.erl:
//     │
//  19 │      Total = Count,
//     │      ╰── Warning: variable 'Total' is unused
const BOX_TOP = /^ +┌─ (?<file>.+):$/;
const BOX_LINE = /^ +(?<line>\d+) │/;
const BOX_ARROW = /^ +│ {2}(?<lead>\s*)╰── (?<text>.+)/;

// Unknown functions:
//   mailer:send/1 (src/shop.erl:37:5)
const UNKNOWN_HEADING = /^Unknown (?<kind>function|type|behaviour)s:$/;
const UNKNOWN = new RegExp(String.raw`^ +(?<name>\S+) \(${FILE}:${PLACE}\)$`);

// src/shop.erl:36: Warning: shop:send/1 calls undefined function mailer:send/1 (Xref)
const XREF = /^Warning: (?<said>.+) \(Xref\)$/m;
const XREF_CALL = / calls \w+ function (?<module>[^:]+):(?<name>.+)\/(?<arity>\d+)$/;

const UNREAD_FORMATS = [
  { start: /^# \S.* \[FAIL\]$/, advice: "this is not Elvis's `parsable` format" },
  { start: /^\{warn_\w+,/, advice: "this is Dialyzer's `--raw` format" },
];

/** A message's parts, as the patterns above name them. */
type Parts = Partial<Record<'file' | 'line' | 'column' | 'rule' | 'text' | 'kind', string>>;

/** Throws an `EfmtError` that names `path` if the log holds findings that cannot be read. */
export function parseToolOutput(log: Uint8Array, path: string): ToolMessage[] {
  const found: Parts[] = [];
  /** What the lines above said of the messages to come. */
  let above: Parts = {};
  /** The message that the line above belongs to. */
  let open: Parts | undefined;
  for (const [index, line] of logLines(log).entries()) {
    const started = EXCERPT.test(line) ? undefined : startOfMessage(line, above);
    if (started) {
      found.push(started);
      open = started;
    } else if (open && CONTINUATION.test(line) && !above.kind) open.text += `\n${line}`;
    else {
      refuseUnreadFormat(line, index, path);
      open = undefined;
      above = contextAfter(line, above);
    }
  }
  return found.map(toMessage);
}

function startOfMessage(line: string, above: Parts): Parts | undefined {
  if (above.line) {
    const arrow = BOX_ARROW.exec(line)?.groups;
    if (arrow) return { ...above, column: String(arrow.lead.length + 1), text: arrow.text };
  } else if (above.file) {
    const listed = UNDER_HEADING.exec(line)?.groups;
    if (listed) return { ...above, ...listed };
  } else if (above.kind) {
    const unknown = UNKNOWN.exec(line)?.groups;
    if (unknown) return { ...unknown, text: `Unknown ${above.kind} ${unknown.name}` };
  }
  return PLAIN.exec(line)?.groups;
}

function contextAfter(line: string, above: Parts): Parts {
  if (/^\s/.test(line)) return BOX_TOP.exec(line)?.groups ?? { ...above, ...BOX_LINE.exec(line)?.groups };
  return (HEADING.exec(line) ?? UNKNOWN_HEADING.exec(line))?.groups ?? {};
}

function refuseUnreadFormat(sourceLine: string, index: number, path: string): void {
  const format = UNREAD_FORMATS.find(({ start }) => start.test(sourceLine));
  if (!format) return;
  const position = { line: index + 1, column: 1, sourceLine };
  throw new EfmtError(FindingProblems.unreadFormat, format.advice, { path, position });
}

function toMessage({ file = '', line, column, rule, text = '' }: Parts): ToolMessage {
  // A tool that has no line to give prints 0, -1 or `none`.
  const counted = (number?: string) => (Number(number) > 0 ? Number(number) : undefined);
  return { file, line: counted(line), column: counted(column), ...attribute(dedent(text), rule) };
}

/** erlc and Dialyzer print a place alike. But only Dialyzer starts its sentences with a capital. */
function attribute(text: string, rule?: string): Omit<ToolMessage, 'file'> {
  const { compiler, dialyzer, elvis } = FindingProblems;
  const xrefSaid = XREF.exec(text)?.groups?.said;
  if (xrefSaid) return fromXref(xrefSaid);
  if (rule) return { code: elvis.code, severity: 'warning', message: `elvis: ${rule}: ${text}` };
  const warning = text.replace(/^Warning: /, '');
  if (warning !== text) return { code: compiler.code, severity: 'warning', message: `erlc: ${warning}` };
  if (/^[A-Z]/.test(text)) return { code: dialyzer.code, severity: 'warning', message: `dialyzer: ${text}` };
  return { code: compiler.code, severity: 'error', message: `erlc: ${text}` };
}

function fromXref(said: string): Omit<ToolMessage, 'file'> {
  const call = XREF_CALL.exec(said)?.groups;
  const callee = call && { module: call.module, name: call.name, arity: Number(call.arity) };
  return { code: FindingProblems.xref.code, severity: 'warning', message: `xref: ${said}`, callee };
}

function dedent(text: string): string {
  const [first, ...rest] = text.split('\n');
  const indent = rest.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return [first.trim(), ...rest.map((line) => line.slice(indent))].join('\n');
}
