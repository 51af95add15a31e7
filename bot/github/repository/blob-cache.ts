const DEFAULT_MAX_BYTES = 16 << 20;

/** Files by git hash, the least recently used dropped first. */
export class BlobCache {
  readonly #blobs = new Map<string, Uint8Array>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes = DEFAULT_MAX_BYTES) {
    this.#maxBytes = maxBytes;
  }

  get(sha: string): Uint8Array | undefined {
    const blob = this.#blobs.get(sha);
    if (blob) this.set(sha, blob);
    return blob;
  }

  set(sha: string, blob: Uint8Array): void {
    this.#drop(sha);
    if (blob.length > this.#maxBytes) return;
    this.#blobs.set(sha, blob);
    this.#bytes += blob.length;
    for (const oldest of this.#blobs.keys()) {
      if (this.#bytes <= this.#maxBytes) break;
      this.#drop(oldest);
    }
  }

  #drop(sha: string): void {
    this.#bytes -= this.#blobs.get(sha)?.length ?? 0;
    this.#blobs.delete(sha);
  }
}
