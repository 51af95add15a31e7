// REST costs a call for each file, and GraphQL one for many. But GraphQL gives text, cut short if it is
// long, so a result is only the blob whose hash it has.

import { textAt } from '../../basics/json.ts';
import type { GitHub } from '../client.ts';

/** Each blob's text as UTF-8, in order. Empty where GitHub has none. */
export async function fetchTexts(github: GitHub, shas: readonly string[]): Promise<Uint8Array[]> {
  const declared = shas.map((_, index) => `$b${index}: GitObjectID!`).join(', ');
  const fields = shas.map((_, index) => `b${index}: object(oid: $b${index}) { ... on Blob { text } }`);
  const variables = Object.fromEntries(shas.map((sha, index) => [`b${index}`, sha]));
  const found = await github.queryRepository(declared, fields.join('\n'), variables);
  return shas.map((_, index) => new TextEncoder().encode(textAt(found, `b${index}.text`)));
}
