import { isTerminal, type Stream } from './streams.ts';

type Paint = (text: string) => string;

export type Palette = Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', Paint>>;

/** Colour is for terminals. `NO_COLOR` turns it off, and `FORCE_COLOR` on. */
export function wantsColour(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM !== 'dumb' && isTerminal(stream);
}

export function palette(isColoured: boolean): Palette {
  const paint = (code: number): Paint =>
    isColoured ? (text) => `\x1b[${code}m${text}\x1b[0m` : (text) => text;
  return {
    bold: paint(1),
    dim: paint(2),
    red: paint(31),
    green: paint(32),
    yellow: paint(33),
    cyan: paint(36),
  };
}
