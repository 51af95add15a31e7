// GitHub Actions reads commands from a step's output: `::warning file=src/a.erl,line=3::message`.
import { randomUUID } from 'node:crypto';
import type { Annotation } from '../../bot/check/check-run.ts';

export function annotationCommand({
  path,
  line,
  endLine,
  column,
  level,
  title,
  message,
}: Partial<Annotation> & Pick<Annotation, 'level' | 'message'>): string {
  const properties = Object.entries({ file: path, line, endLine, col: column, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const command = level === 'failure' ? 'error' : level;
  return `::${command} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Keeps the runner from taking a line of someone's code for a command. */
export function withoutCommands(text: string): string {
  const token = randomUUID();
  return `::stop-commands::${token}\n${text}\n::${token}::`;
}
