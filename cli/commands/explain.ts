import type { Command } from 'commander';
import { EfmtError, type Problem } from '../../engine/problems/problem.ts';
import { findProblem, TOPICS } from '../catalogue.ts';
import { type Palette, palette, wantsColour } from '../output/colours.ts';
import { isTerminal, writeOut } from '../output/streams.ts';
import { CliProblems } from '../problems.ts';

const WIDTH = 80;
const INDENT = '  ';

const EXAMPLES = `
Examples:
  efmt-bot explain FMT-0001  show the cause, an example and the cure
  efmt-bot explain           list the codes`;

export function define(command: Command): void {
  command
    .description('Explain the FMT code at the end of a message.')
    .argument('[code]', 'such as FMT-0001, or just 1')
    .addHelpText('after', EXAMPLES)
    .action((code?: string) => {
      const colours = palette(wantsColour('stdout'));
      writeOut(`${code === undefined ? list(colours) : page(problemFor(code), colours)}\n`);
    });
}

function problemFor(code: string): Problem {
  const problem = findProblem(code);
  if (problem) return problem;
  throw new EfmtError(CliProblems.usage, `there is no code "${code}"; \`efmt-bot explain\` lists them`);
}

function list({ bold, cyan }: Palette): string {
  const topics = Object.entries(TOPICS).map(([topic, problems]) =>
    [bold(topic), ...problems.map(({ code, title }) => `${INDENT}${cyan(code)}  ${title}`)].join('\n'),
  );
  return topics.join('\n\n');
}

function page({ code, title, cause, example, cure }: Problem, { bold, cyan }: Palette): string {
  const width = Math.min(WIDTH, (isTerminal('stdout') && process.stdout.columns) || WIDTH) - INDENT.length;
  const section = (name: string, lines: readonly string[]) => [bold(name), ...lines].join(`\n${INDENT}`);
  return [
    `${cyan(code)}: ${bold(title)}`,
    section('Cause', wrap(cause, width)),
    section('Example', example.split('\n')),
    section('Cure', wrap(cure, width)),
  ].join('\n\n');
}

/** A command in backticks stays on one line, so that it can be copied. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const [word] of text.matchAll(/(?:`[^`]*`|\S)+/g)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
