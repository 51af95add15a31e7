import { fenced } from '../../bot/basics/markdown.ts';
import { TOPICS } from '../../cli/catalogue.ts';
import type { Problem } from '../../engine/problems/problem.ts';

const INTRODUCTION = `# Error index

<!-- Generated from the tables that cli/catalogue.ts collects, by \`npm run docs\`. -->

Every error and warning ends with a code, and \`efmt-bot explain CODE\` prints its entry from this page. A code is never reused.

\`\`\`text
src/shop.erl:12:19: unexpected \`.\` (FMT-0001)
\`\`\``;

export function errorsPage(): string {
  const topics = Object.entries(TOPICS).flatMap(([topic, problems]) => [
    `## ${topic}`,
    ...problems.flatMap(entry),
  ]);
  return `${[INTRODUCTION, ...topics].join('\n\n')}\n`;
}

function entry({ code, title, cause, example, cure }: Problem): string[] {
  return [`### ${code}`, `**${title}.** ${cause}`, fenced('text', example), cure];
}
