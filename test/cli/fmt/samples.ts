export const UNTIDY = 'f( X )->X+1.\n';
export const TIDY = 'f(X) -> X + 1.\n';

/** One form that does not parse, above one that does. */
export const HALF_BROKEN = '-a( 1 2 ).\n-b( 3 ).\n';
export const HALF_MENDED = '-a( 1 2 ).\n-b(3).\n';

/** Files of mixed sizes, together large enough for threads. */
export function largeProject() {
  const files = Array.from({ length: 24 }, (_, n) => {
    const comment = `%% ${'padding '.repeat(12)}end\n`.repeat(n % 3 === 0 ? 3000 : 300);
    return {
      name: `m${String(n).padStart(2, '0')}.erl`,
      untidy: `${comment}f( X )->X+${n}.\n`,
      tidy: `${comment}f(X) -> X + ${n}.\n`,
    };
  });
  return { files, contents: Object.fromEntries(files.map(({ name, untidy }) => [name, untidy])) };
}
