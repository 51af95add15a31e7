import { expect, test } from 'vitest';
import { BlobCache } from '../../../../bot/github/repository/blob-cache.ts';

test('the least recently used blob makes room, and one too large is not kept', () => {
  const cache = new BlobCache(10);
  cache.set('a', new Uint8Array(4));
  cache.set('b', new Uint8Array(4));
  cache.get('a');
  cache.set('c', new Uint8Array(4));
  cache.set('huge', new Uint8Array(11));
  expect(['a', 'b', 'c', 'huge'].filter((sha) => cache.get(sha))).toEqual(['a', 'c']);
});
