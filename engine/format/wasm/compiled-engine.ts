// syntax/, macros/ and layout/ as WebAssembly, which is fast from its first file. As JavaScript they are
// fast only once V8 has optimised them, in every thread anew. This takes the ordinary files that need
// no diagnostic, and leaves all others to the same source running as JavaScript.

import { mayOptOut } from '../../styles/opt-outs.ts';
import { HeaderReader } from '../../syntax/headers/reader.ts';
import { hasByte } from '../../text/bytes.ts';
import { type Input, isWideEncoding, movesDeclaration } from '../../text/encoding.ts';
import { isStackOverflow } from '../../text/platform.ts';
import type { FormatOptions } from '../../types.ts';

/** A file of this size is within every limit on tokens and forms. */
const MAX_BYTES = 2 << 20;

/** Addresses and `Tokens` are offsets into `memory`. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  allocate(length: number): number;
  scan(address: number, length: number, isUtf8: boolean): number;
  format(tokens: number, startsOff: boolean, withRows: boolean): void;
}

export interface CompiledResult {
  /** They have passed the token check. */
  bytes: Uint8Array;
  /** If asked for, those of `changedGaps` and of `formEnds`. */
  readonly rows: Int32Array[];
}

export class CompiledEngine {
  private readonly wasm: Exports;
  /** Whoever reads a header for us may format something meanwhile. */
  private isBusy = false;
  private headers = new HeaderReader({});
  private result: CompiledResult = { bytes: new Uint8Array(), rows: [] };

  constructor(binary: Uint8Array) {
    const entry = {
      enterHeader: (address: number, length: number, isLibrary: number) => {
        const name = Buffer.from(this.memory, address, length).toString('utf16le');
        const header = this.headers.enterUnscanned({ name, library: isLibrary !== 0 });
        return header ? this.scan(header) : 0;
      },
      leaveHeader: () => this.headers.leave(),
      anyHeaderMissing: () => this.headers.anyMissing(),
      takeText: (address: number, length: number) => {
        // Unlike `slice`, this does not first fill the copy with zeros.
        this.result.bytes = new Uint8Array(new Uint8Array(this.memory, address, length));
      },
      takeRows: (address: number, length: number) => {
        this.result.rows.push(new Int32Array(this.memory, address, length).slice());
      },
    };
    this.wasm = new WebAssembly.Instance(new WebAssembly.Module(binary), { entry }).exports as Exports;
  }

  /** Gives nothing for a file that it leaves to JavaScript. */
  format(input: Input, options: FormatOptions, withRows = false): CompiledResult | undefined {
    if (this.isBusy || !isOrdinary(input.bytes, options)) return undefined;
    this.headers = new HeaderReader(options);
    this.result = { bytes: input.bytes, rows: [] };
    this.isBusy = true;
    try {
      this.wasm.reset();
      this.wasm.format(this.scan(input), options.defaultOff ?? false, withRows);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError || isStackOverflow(error)) return undefined;
      throw error;
    } finally {
      this.isBusy = false;
    }
    return movesDeclaration(input.bytes, this.result.bytes) ? undefined : this.result;
  }

  /** Another buffer each time that the memory has grown. */
  private get memory(): ArrayBuffer {
    return this.wasm.memory.buffer;
  }

  private scan({ bytes, encoding }: Input): number {
    const address = this.wasm.allocate(bytes.length);
    new Uint8Array(this.memory).set(bytes, address);
    return this.wasm.scan(address, bytes.length, encoding === 'utf-8');
  }
}

function isOrdinary(bytes: Uint8Array, { formatter, otherOptOuts }: FormatOptions): boolean {
  if (formatter || bytes.length > MAX_BYTES || hasByte(bytes, 0) || isWideEncoding(bytes)) return false;
  return !(otherOptOuts && mayOptOut(bytes));
}
