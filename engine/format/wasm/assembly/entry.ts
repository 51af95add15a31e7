// What ../compiled-engine.ts calls. Whatever is out of the ordinary traps, and JavaScript takes the file.

import { Draft } from '../../../styles/draft.ts';
import { EfmtLayout } from '../../../styles/efmt/efmt-layout.ts';
import { render } from '../../../styles/gaps/render.ts';
import type { Headers } from '../../../syntax/headers/file-macros.ts';
import { outline } from '../../../syntax/outline.ts';
import { firstChangedToken } from '../../../syntax/tokens/token-check.ts';
import { Tokens } from '../../../syntax/tokens/tokens.ts';
import { changedGaps, formEnds } from '../../changes.ts';
import { sameRun } from './runs.ts';

declare function enterHeader(name: usize, nameBytes: i32, isLibrary: bool): Tokens | null;
declare function leaveHeader(): void;
declare function anyHeaderMissing(): bool;
declare function takeText(address: usize, length: i32): void;
declare function takeRows(address: usize, length: i32): void;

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

export function reset(): void {
  __rewind();
}

export function allocate(length: i32): usize {
  const address = heap.alloc(length);
  if (address + length > (memory.size() as usize) << 16) unreachable();
  return address;
}

export function scan(address: usize, length: i32, isUtf8: bool): Tokens {
  return new Tokens(new Uint8Array(length, address), isUtf8 ? 'utf-8' : 'latin1');
}

export function format(tokens: Tokens, startsOff: bool, withRows: bool): void {
  const draft = new Draft(tokens, outline(tokens), new HostHeaders(), startsOff);
  const layout = new EfmtLayout(draft);
  for (let index = 0; index <= draft.forms.length; index++) {
    const stretch = draft.stretchAbove(index);
    layout.layOutStretch(index, stretch);
    if (layout.refusals.size > 0) unreachable();
    draft.off.protect(draft.wanted, stretch.first, stretch.last);
  }
  const text = render(draft.wanted) as Uint8Array;
  const isChanged = text.length !== tokens.bytes.length || !sameRun(tokens.bytes, 0, text, 0, text.length);
  if (isChanged && firstChangedToken(tokens, text) >= 0) unreachable();
  if (isChanged) takeText(text.address, text.length);
  if (!withRows) return;
  giveRows(isChanged ? changedGaps(tokens, new Tokens(text, tokens.encoding)) : []);
  giveRows(formEnds(draft));
}

function giveRows(rows: i32[]): void {
  takeRows(rows.dataStart, rows.length);
}
