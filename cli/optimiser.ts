// V8's optimising compiler is set for programs that run for minutes. Ours is done in a second or two,
// and compiling can cost more than it saves. While a flag here is changed, V8 refuses precompiled code.

/** Below this, the work is over before the optimiser has earned its cost. */
const SMALL_BYTES = 400_000;

/** V8 complains on standard error of a flag that it does not know, and a later one may drop this. */
const KNOWS_INLINING_FLAG = Number.parseInt(process.versions.v8, 10) <= 14;

function setFlag(flag: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

export async function withoutOptimiser<T>(work: () => T | Promise<T>): Promise<T> {
  setFlag('--no-opt');
  try {
    return await work();
  } finally {
    setFlag('--opt');
  }
}

/** Inlining as usual doubles the time spent compiling the engine. */
function inlineSparingly(): void {
  if (KNOWS_INLINING_FLAG) setFlag('--max-inlined-bytecode-size-cumulative=100');
}

/** Runs `work`, which formats about this many bytes. */
export async function tunedFor<T>(bytes: number, work: () => T): Promise<T> {
  if (bytes < SMALL_BYTES) return withoutOptimiser(work);
  inlineSparingly();
  return work();
}
