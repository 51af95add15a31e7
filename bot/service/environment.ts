import { existsSync } from 'node:fs';
import { EfmtError } from '../../engine/problems/problem.ts';
import { ServiceProblems } from './problems.ts';

export const ENV_FILE = '.env';
const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface ServiceSettings extends Address {
  readonly appId: number;
  readonly webhookSecret: string;
  readonly webhookPath: string;
  readonly apiUrl: string;
  readonly redisUrl?: string;
  readonly logLevel: string;
  /** How often every repository is asked whether a sweep is due. 0 is never. */
  readonly sweepRoundMs: number;
  /** How many webhooks are rehearsed before listening. */
  readonly warmUpWebhooks: number;
  /** Where people can clone efmt-bot. */
  readonly sourceUrl?: string;
}

/** Messages name a variable but never show its value, which may be a secret in the wrong place. */
export function readSettings(env: NodeJS.ProcessEnv): ServiceSettings {
  if (!env.WEBHOOK_SECRET?.trim()) {
    throw new EfmtError(
      ServiceProblems.noWebhookSecret,
      "refusing to start without WEBHOOK_SECRET. Set it to the App's webhook secret,\nor register an App with `efmt-bot serve --register URL`",
    );
  }
  const appId = env.APP_ID?.trim() ?? '';
  if (!/^[1-9]\d*$/.test(appId)) throw wrong("APP_ID must be set to the App's ID, a number");
  const logLevel = env.LOG_LEVEL || 'info';
  if (!LOG_LEVELS.includes(logLevel)) throw wrong(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}`);
  const redisUrl = env.REDIS_URL || undefined;
  if (redisUrl && !isUrl(redisUrl, /^rediss?:$/))
    throw wrong('REDIS_URL must be a redis:// or rediss:// URL');
  const sourceUrl = env.EFMT_SOURCE_URL || undefined;
  if (sourceUrl && !isUrl(sourceUrl)) throw wrong('EFMT_SOURCE_URL must be an http:// or https:// URL');
  return {
    ...readAddress(env),
    appId: Number(appId),
    webhookSecret: env.WEBHOOK_SECRET,
    webhookPath: readWebhookPath(env),
    apiUrl: readApiUrl(env),
    redisUrl,
    logLevel,
    sourceUrl,
    sweepRoundMs: readNumber(env, 'SWEEP_ROUND_SECONDS', 3600) * 1000,
    warmUpWebhooks: readNumber(env, 'WARM_UP_WEBHOOKS', 2000),
  };
}

function readNumber(env: NodeJS.ProcessEnv, name: string, byDefault: number): number {
  const text = env[name] || String(byDefault);
  if (!/^\d{1,6}$/.test(text)) throw wrong(`${name} must be a number from 0 to 999999`);
  return Number(text);
}

export function readAddress(env: NodeJS.ProcessEnv): Address {
  const port = env.PORT || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw wrong('PORT must be a number from 0 to 65535');
  return { host: env.HOST || 'localhost', port: Number(port) };
}

export function readWebhookPath(env: NodeJS.ProcessEnv): string {
  const path = env.WEBHOOK_PATH || '/api/github/webhooks';
  if (!path.startsWith('/')) throw wrong('WEBHOOK_PATH must start with /');
  return path;
}

export function readApiUrl(env: NodeJS.ProcessEnv): string {
  // Probot's own variable. Ignoring it would send an Enterprise App's credentials to github.com.
  const enterprise = env.GHE_HOST && `${env.GHE_PROTOCOL || 'https'}://${env.GHE_HOST}/api/v3`;
  const url = env.GITHUB_API_URL || enterprise || 'https://api.github.com';
  if (!isUrl(url)) throw wrong('GITHUB_API_URL must be an http:// or https:// URL');
  return url.replace(/\/+$/, '');
}

export function isUrl(text: string, protocol = /^https?:$/): boolean {
  return URL.canParse(text) && protocol.test(new URL(text).protocol);
}

export function wrong(message: string): EfmtError {
  return new EfmtError(ServiceProblems.badEnvironment, message);
}

/** Adds the variables of .env to the process's own, which win. */
export function loadEnvFile(): void {
  try {
    if (existsSync(ENV_FILE)) process.loadEnvFile(ENV_FILE);
  } catch {
    throw wrong(`${ENV_FILE} cannot be read`);
  }
}
