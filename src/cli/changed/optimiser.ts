/** Below this, the work is over before V8's optimising compiler has earned its cost. */
const SMALL_BYTES = 400_000;

export function withoutOptimiserIfSmall<T>(bytes: number, work: () => T): T {
  if (bytes >= SMALL_BYTES) return work();
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--no-opt');
  try {
    return work();
  } finally {
    // Under other flags, V8 would refuse the bytecode of whatever loads later.
    setFlagsFromString('--opt');
  }
}
