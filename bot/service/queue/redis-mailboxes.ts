import type { Redis } from 'ioredis';
import type { Mailboxes, Task } from './queue.ts';

/** Only a lane that keeps killing its workers is ever left this long. */
const ABANDONED_AFTER_SECONDS = 7 * 24 * 3600;

const PUT = `
for at, key in ipairs(KEYS) do
  redis.call('HSET', key, ARGV[2 * at], ARGV[2 * at + 1])
  redis.call('EXPIRE', key, ARGV[1])
end`;

const SETTLE = `
local stored = redis.call('HGET', KEYS[1], ARGV[1])
if not stored or cjson.decode(stored).id ~= ARGV[2] then return end
if ARGV[3] == '' then redis.call('HDEL', KEYS[1], ARGV[1]) else redis.call('HSET', KEYS[1], ARGV[1], ARGV[3]) end`;

const HOLD = `
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[1]) then redis.call('SET', KEYS[1], '', 'PX', ARGV[1]) end`;

/** A hash for each lane, from slot to task, and an expiring key for each installation that is held. */
export class RedisMailboxes implements Mailboxes {
  readonly #redis: Redis;
  readonly #prefix: string;

  constructor(redis: Redis, prefix: string) {
    this.#redis = redis;
    this.#prefix = prefix;
  }

  async put(tasks: readonly Task[]): Promise<void> {
    const keys = tasks.map(({ lane }) => this.#lane(lane));
    const entries = tasks.flatMap((task) => [task.slot, JSON.stringify(task)]);
    await this.#redis.eval(PUT, keys.length, ...keys, ABANDONED_AFTER_SECONDS, ...entries);
  }

  async list(lane: string): Promise<Task[]> {
    return (await this.#redis.hvals(this.#lane(lane))).map((json): Task => JSON.parse(json));
  }

  async settle({ lane, slot, id }: Task, next?: Task): Promise<void> {
    await this.#redis.eval(SETTLE, 1, this.#lane(lane), slot, id, next ? JSON.stringify(next) : '');
  }

  async hold(installation: number, ms: number): Promise<void> {
    await this.#redis.eval(HOLD, 1, this.#hold(installation), Math.max(Math.ceil(ms), 1));
  }

  heldFor(installation: number): Promise<number> {
    return this.#redis.pttl(this.#hold(installation));
  }

  #lane(lane: string): string {
    return `${this.#prefix}:lane:${lane}`;
  }

  #hold(installation: number): string {
    return `${this.#prefix}:hold:${installation}`;
  }
}
