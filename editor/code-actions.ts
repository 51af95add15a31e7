import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { withScratch } from '../engine/basics/scratch.ts';
import { MAX_FILE_BYTES } from '../engine/problems/limits.ts';
import { functionArity, NO_FUNCTION, outline } from '../engine/syntax/outline.ts';
import { Tokens } from '../engine/syntax/tokens/tokens.ts';
import { toBytes } from '../engine/text/encoding.ts';
import type { LineRange } from '../engine/types.ts';
import type { Snapshot } from './text/snapshot.ts';
import type { Workspace } from './workspace.ts';

/** Not `source.fixAll`, which editors run on every save. */
const WHOLE_FILE = `${CodeActionKind.Source}.formatWholeFile`;

export const ACTION_KINDS = [CodeActionKind.RefactorRewrite, WHOLE_FILE];

/** What an action carries until it is chosen. */
export interface ActionData {
  readonly uri: string;
  readonly version: number;
  readonly lines?: readonly LineRange[];
}

export class CodeActions {
  constructor(
    private readonly workspace: Workspace,
    private readonly client: ClientCapabilities,
  ) {}

  async offer(snapshot: Snapshot, { range, context }: CodeActionParams): Promise<CodeAction[]> {
    if (!(await this.workspace.takes(snapshot))) return [];
    const { uri, version } = snapshot;
    const lines = functionAt(snapshot.text, snapshot.linesOf(range).first);
    const all: CodeAction[] = [
      ...(lines
        ? [{ title: 'Format this function', kind: ACTION_KINDS[0], data: { uri, version, lines: [lines] } }]
        : []),
      { title: 'Format the whole file', kind: WHOLE_FILE, data: { uri, version } },
    ];
    const asked = all.filter(
      ({ kind }) => context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true,
    );
    // Some editors ask whenever the cursor moves. Those that can are given the edits only once one is chosen.
    if (this.client.textDocument?.codeAction?.resolveSupport?.properties?.includes('edit')) return asked;
    const resolved = await Promise.all(asked.map((action) => this.resolve(snapshot, action)));
    return resolved.filter(({ edit }) => edit);
  }

  /** There is no edit if nothing would change, or the text has since the action was offered. */
  async resolve(snapshot: Snapshot, action: CodeAction): Promise<CodeAction> {
    const { version, lines }: ActionData = action.data;
    const edits = version === snapshot.version ? await this.workspace.format(snapshot, lines) : [];
    return edits.length > 0 ? { ...action, edit: this.workspaceEdit(snapshot, edits) } : action;
  }

  private workspaceEdit({ uri, version }: Snapshot, edits: TextEdit[]): WorkspaceEdit {
    return this.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}

function functionAt(text: string, line: number): LineRange | undefined {
  const bytes = toBytes(text);
  if (bytes.length > MAX_FILE_BYTES) return undefined;
  return withScratch(() => {
    const tokens = new Tokens(bytes, 'utf-8');
    const form = outline(tokens).find(({ last }) => tokens.line[last] >= line);
    if (!form || tokens.line[form.first] > line || functionArity(tokens, form) === NO_FUNCTION)
      return undefined;
    return { first: tokens.line[form.first], last: tokens.line[form.last] };
  });
}
