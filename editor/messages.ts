// What the user is told outside the buffer. A fault lasts over many requests, and is shown once.
import { resolve } from 'node:path';
import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { type Diagnostic, EfmtError } from '../engine/problems/problem.ts';
import { printable } from '../engine/problems/render.ts';

export class Messages {
  /** The texts that are still true, by who reported them. */
  private readonly standing = new Map<string, readonly string[]>();

  constructor(
    private readonly connection: Connection,
    private readonly diagnosticFor: (error: unknown) => Diagnostic,
  ) {}

  /** Paths in `error` start from `root`. */
  fail(reporter: string, root: string, error: unknown): void {
    const path = error instanceof EfmtError ? error.path : undefined;
    this.report(reporter, root, [{ path, diagnostic: this.diagnosticFor(error) }]);
  }

  /** Replaces what `reporter` said before. A text that nobody stands by any longer can be shown again. */
  report(
    reporter: string,
    root: string,
    notices: readonly { path?: string; diagnostic: Diagnostic }[],
  ): void {
    const texts = notices.map(({ path, diagnostic: { code, message, severity, position } }) => {
      const place = [
        printable(resolve(root, path ?? '')),
        ...(position ? [position.line, position.column] : []),
      ];
      const text = `efmt-bot: ${root ? `${place.join(':')}: ` : ''}${message.split('\n').map(printable).join('. ')} (${code})`;
      if (![...this.standing.values()].some((shown) => shown.includes(text))) {
        const type = severity === 'error' ? MessageType.Error : MessageType.Warning;
        // `window.showErrorMessage` is a request, which some editors turn into a prompt.
        void this.connection.sendNotification(ShowMessageNotification.type, { type, message: text });
      }
      return text;
    });
    if (texts.length > 0) this.standing.set(reporter, texts);
    else this.standing.delete(reporter);
  }

  log(text: string): void {
    this.connection.console.info(printable(text));
  }
}
