import { MAX_RESULT_BYTES } from '../../../problems/limits.ts';
import { Byte } from '../../../text/ascii.ts';
import { copyRun, fillRun, OVERSHOOT } from '../../../text/runs.ts';

/** Bytes that are written at the end. */
export class TextBuffer {
  bytes: Uint8Array;
  length: number = 0;
  /** Set once `MAX_RESULT_BYTES` would be passed. The content then means nothing. */
  overflowed: boolean = false;

  constructor(private room: number) {
    this.bytes = new Uint8Array(room + OVERSHOOT);
  }

  clear(): void {
    this.length = 0;
    this.overflowed = false;
  }

  /** A view, which later writes may change. */
  from(start: number): Uint8Array {
    return this.bytes.subarray(start, this.length);
  }

  byte(byte: number): void {
    if (this.length < this.room || this.grow(1)) this.bytes[this.length++] = byte;
  }

  ascii(text: string): void {
    const at = this.length;
    if (at + text.length > this.room && !this.grow(text.length)) return;
    for (let i = 0; i < text.length; i++) this.bytes[at + i] = text.charCodeAt(i);
    this.length = at + text.length;
  }

  copy(source: Uint8Array, start: number, end: number): void {
    const count = end - start;
    if (this.length + count > this.room && !this.grow(count)) return;
    copyRun(source, start, this.bytes, this.length, count);
    this.length += count;
  }

  newLine(indentation: number): void {
    if (this.length + 1 + indentation > this.room && !this.grow(1 + indentation)) return;
    this.bytes[this.length] = Byte.LineFeed;
    fillRun(this.bytes, this.length + 1, Byte.Space, indentation);
    this.length += 1 + indentation;
  }

  private grow(more: number): boolean {
    if (this.length + more > MAX_RESULT_BYTES) this.overflowed = true;
    if (this.overflowed) return false;
    this.room = Math.min(Math.max(2 * this.room, this.length + more), MAX_RESULT_BYTES);
    const larger = new Uint8Array(this.room + OVERSHOOT);
    larger.set(this.from(0));
    this.bytes = larger;
    return true;
  }
}
