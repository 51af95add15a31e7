// The module for efmt's style.

import { Draft } from '../../../styles/draft.ts';
import { EfmtLayout } from '../../../styles/efmt/efmt-layout.ts';
import { render } from '../../../styles/gaps/render.ts';
import { isTemplate } from '../../../styles/meaning/template.ts';
import type { Headers } from '../../../syntax/headers/file-macros.ts';
import { outline } from '../../../syntax/outline.ts';
import { firstChangedToken } from '../../../syntax/tokens/token-check.ts';
import { Tokens } from '../../../syntax/tokens/tokens.ts';
import { changedGaps, formEnds } from '../../changes.ts';
import { differs, giveRows, giveText } from './host.ts';

export { allocate, reset, scan } from './host.ts';

declare function enterHeader(name: usize, nameBytes: i32, isLibrary: bool): Tokens | null;
declare function leaveHeader(): void;
declare function anyHeaderMissing(): bool;

class HostHeaders implements Headers {
  enter(name: string, isLibrary: bool): Tokens | null {
    return enterHeader(changetype<usize>(name), 2 * name.length, isLibrary);
  }

  leave(): void {
    leaveHeader();
  }

  anyMissing(): bool {
    return anyHeaderMissing();
  }
}

export function format(tokens: Tokens, startsOff: bool, withRows: bool): void {
  if (isTemplate(tokens)) unreachable();
  const draft = new Draft(tokens, outline(tokens), new HostHeaders(), startsOff);
  const layout = new EfmtLayout(draft);
  for (let index = 0; index <= draft.forms.length; index++) {
    const stretch = draft.stretchAbove(index);
    layout.layOutStretch(index, stretch);
    if (layout.refusals.size > 0) unreachable();
    draft.off.protect(draft.wanted, stretch.first, stretch.last);
  }
  const text = render(draft.wanted) as Uint8Array;
  const isChanged = differs(tokens, text);
  if (isChanged && firstChangedToken(tokens, text) >= 0) unreachable();
  if (isChanged) giveText(text);
  if (!withRows) return;
  giveRows(isChanged ? changedGaps(tokens, new Tokens(text, tokens.encoding)) : []);
  giveRows(formEnds(tokens, draft.forms, draft.off));
}
