// The protocol carries characters, and git and the engine go by bytes. So a buffer is turned into the file
// that saving it would write.
import { bomLength } from '../../engine/text/ascii.ts';
import { isUtf8 } from '../../engine/text/bytes.ts';
import { decode, detectEncoding, isWideEncoding } from '../../engine/text/encoding.ts';

const BOM = '\ufeff';

export interface SavedForm {
  readonly bytes: Uint8Array;
  readonly encoding: 'utf-8' | 'latin1' | 'utf16le';
  /** How many bytes come before the buffer's text: editors hide a byte-order mark. */
  readonly hidden: number;
}

export function savedForm(text: string, onDisk: Uint8Array = new Uint8Array()): SavedForm {
  // The engine then refuses it, as it would the file.
  if (isWideEncoding(onDisk))
    return { bytes: Buffer.from(BOM + text, 'utf16le'), encoding: 'utf16le', hidden: 2 };
  const hidden = text.startsWith(BOM) ? 0 : bomLength(onDisk);
  const utf8 = Buffer.from(hidden ? BOM + text : text);
  const isNarrow = utf8.length > text.length && !hidden && !/[\u0100-\uffff]/.test(text);
  if (isNarrow && savesAsLatin1(text, utf8, onDisk))
    return { bytes: Buffer.from(text, 'latin1'), encoding: 'latin1', hidden };
  return { bytes: utf8, encoding: 'utf-8', hidden };
}

function savesAsLatin1(text: string, utf8: Uint8Array, onDisk: Uint8Array): boolean {
  if (!isUtf8(onDisk)) return true;
  if (detectEncoding(utf8) !== 'latin1') return false;
  // A file that says Latin-1 may hold UTF-8. An editor that believed it shows each byte as a character.
  const runs = decode(onDisk, 'latin1').match(/[\x80-\xff]+/g);
  return runs?.some((run) => text.includes(run)) ?? true;
}
