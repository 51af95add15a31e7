import { createHash } from 'node:crypto';
import { chunks } from '../../basics/chunks.ts';
import type { GitHub } from '../client.ts';
import { GitHubError, optional } from '../errors.ts';
import { fetchTexts } from './blob-batch.ts';
import type { BlobCache } from './blob-cache.ts';
import { Snapshot } from './snapshot.ts';

export interface Commit {
  readonly sha: string;
  readonly message: string;
  readonly tree: { readonly sha: string };
  readonly parents: readonly { readonly sha: string }[];
  readonly author: { readonly name: string; readonly email: string };
  readonly committer: { readonly name: string; readonly email: string };
}

const BATCH_SIZE = 25;
const SMALLEST_BATCH = 3;
const PARALLEL_FILES = 5;

/** The hash under which git stores `bytes`. */
export function blobSha(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** A repository's git objects, read through the API. Lives for one job, and asks for nothing twice. */
export class Repository {
  readonly github: GitHub;
  readonly #cache: BlobCache;
  readonly #snapshots = new Map<string, Snapshot>();
  readonly #downloads = new Map<string, Promise<Uint8Array>>();
  #batchesWork = true;

  constructor(github: GitHub, cache: BlobCache) {
    this.github = github;
    this.#cache = cache;
  }

  /** The files of a commit. Costs nothing until one is asked for. */
  at(commitSha: string): Snapshot {
    const snapshot = this.#snapshots.get(commitSha) ?? new Snapshot(this, commitSha);
    this.#snapshots.set(commitSha, snapshot);
    return snapshot;
  }

  commit(sha: string): Promise<Commit> {
    return this.github.get<Commit>('/git/commits/{commit_sha}', { commit_sha: sha });
  }

  async blob(sha: string): Promise<Uint8Array> {
    const known = this.#cache.get(sha) ?? this.#downloads.get(sha);
    if (known) return known;
    const download = this.#download(sha).finally(() => this.#downloads.delete(sha));
    this.#downloads.set(sha, download);
    return download;
  }

  /** Saves `blob` its calls. Whatever does not arrive whole this way is left for it to download. */
  async prefetch(shas: readonly string[]): Promise<void> {
    const wanted = [...new Set(shas)].filter((sha) => !this.#cache.get(sha));
    for (const batch of chunks(wanted, BATCH_SIZE)) {
      if (!this.#batchesWork || batch.length < SMALLEST_BATCH) return;
      const texts = await optional(fetchTexts(this.github, batch));
      this.#batchesWork = texts !== undefined;
      for (const bytes of texts ?? []) this.#cache.set(blobSha(bytes), bytes);
    }
  }

  /** Works through files a few at a time, with their blobs prefetched no further ahead than the cache holds. */
  async mapFiles<File, Result>(
    files: readonly File[],
    shaOf: (file: File) => string | undefined,
    work: (file: File) => Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const batch of chunks(files, BATCH_SIZE)) {
      await this.prefetch(batch.flatMap((file) => shaOf(file) ?? []));
      for (const together of chunks(batch, PARALLEL_FILES)) {
        const running = together.map(work);
        // Nothing of a job may still be running when it is tried again.
        await Promise.allSettled(running);
        results.push(...(await Promise.all(running)));
      }
    }
    return results;
  }

  // Unlike /contents, this works above 1 MB and gives the bytes as they are stored.
  async #download(sha: string): Promise<Uint8Array> {
    const blob = await this.github.get<{ content?: string }>('/git/blobs/{file_sha}', { file_sha: sha });
    const bytes = new Uint8Array(Buffer.from(blob.content ?? '', 'base64'));
    // A fix made from a cut-off download would delete code.
    if (blobSha(bytes) !== sha) throw new GitHubError(502, `blob ${sha} arrived incomplete`);
    this.#cache.set(sha, bytes);
    return bytes;
  }
}
