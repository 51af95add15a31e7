// The same properties, on many more programs than the quick suite has time for.
process.env.EFMT_RUNS ??= '600';

await import('./tokens.test.ts');
await import('./rules.test.ts');
await import('./builds.test.ts');
await import('./respaced.test.ts');
