// One module from assembly/, and what it calls back.

import { countGraphemes } from '../../styles/erlfmt/layout/graphemes.ts';
import { printWidthOf } from '../../styles/erlfmt/print-width.ts';
import { HeaderReader } from '../../syntax/headers/reader.ts';
import type { Input } from '../../text/encoding.ts';
import { isStackOverflow } from '../../text/platform.ts';
import type { FormatOptions } from '../../types.ts';

/** Addresses and `Tokens` are offsets into `memory`. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  allocate(length: number): number;
  scan(address: number, length: number, isUtf8: boolean): number;
  /** A style that has no use for the last arguments does not declare them. */
  format(tokens: number, startsOff: boolean, withRows: boolean, width: number, needsPragma: boolean): void;
}

export interface CompiledResult {
  /** They have passed the token check. */
  bytes: Uint8Array;
  /** If asked for, those of `changedGaps` and of `formEnds`. */
  readonly rows: Int32Array[];
}

export class CompiledStyle {
  private readonly wasm: Exports;
  /** Whoever reads a header for us may format something meanwhile. */
  private isBusy = false;
  private headers = new HeaderReader({});
  private result: CompiledResult = { bytes: new Uint8Array(), rows: [] };

  constructor(binary: Uint8Array) {
    const host = {
      takeText: (address: number, length: number) => {
        // Unlike `slice`, this does not first fill the copy with zeros.
        this.result.bytes = new Uint8Array(new Uint8Array(this.memory, address, length));
      },
      takeRows: (address: number, length: number) => {
        this.result.rows.push(new Int32Array(this.memory, address, length).slice());
      },
    };
    const efmt = {
      enterHeader: (address: number, length: number, isLibrary: number) => {
        const name = Buffer.from(this.memory, address, length).toString('utf16le');
        const header = this.headers.enterUnscanned({ name, library: isLibrary !== 0 });
        return header ? this.scan(header) : 0;
      },
      leaveHeader: () => this.headers.leave(),
      anyHeaderMissing: () => this.headers.anyMissing(),
    };
    const graphemes = {
      countGraphemesAt: (address: number, length: number) =>
        countGraphemes(new Uint8Array(this.memory), address, address + length),
    };
    const module = new WebAssembly.Module(binary);
    this.wasm = new WebAssembly.Instance(module, { host, efmt, graphemes }).exports as Exports;
  }

  format(input: Input, options: FormatOptions, withRows: boolean): CompiledResult | undefined {
    if (this.isBusy) return undefined;
    const { defaultOff = false, requirePragma = false } = options;
    this.headers = new HeaderReader(options);
    this.result = { bytes: input.bytes, rows: [] };
    this.isBusy = true;
    try {
      this.wasm.reset();
      this.wasm.format(this.scan(input), defaultOff, withRows, printWidthOf(options), requirePragma);
      return this.result;
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError || isStackOverflow(error)) return undefined;
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  private get memory(): ArrayBuffer {
    return this.wasm.memory.buffer;
  }

  private scan({ bytes, encoding }: Input): number {
    const address = this.wasm.allocate(bytes.length);
    new Uint8Array(this.memory).set(bytes, address);
    return this.wasm.scan(address, bytes.length, encoding === 'utf-8');
  }
}
