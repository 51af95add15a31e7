import { createProbot, type Probot, ProbotOctokit } from 'probot';
import { textAt, valueAt } from '../basics/json.ts';
import { fetchFor } from '../github/fetch.ts';
import { type ServiceSettings, wrong } from './environment.ts';
import { describeError } from './log.ts';
import { mostRecent } from './recent.ts';

export type Log = Probot['log'];

const MAX_KEPT_CLIENTS = 64;

// Probot would send a failed write again, and jobs wait out rate limits themselves.
// Only the function form of `defaults` turns these plugins off.
const Octokit = ProbotOctokit.plugin(keepEventClients).defaults((options: object) => ({
  ...options,
  throttle: { enabled: false },
  retry: { enabled: false },
}));

/** Probot would build a client for every webhook, which is a large part of answering it. */
function keepEventClients({ auth }: { auth(...options: unknown[]): Promise<unknown> }) {
  const clientOf = mostRecent<unknown, Promise<unknown>>(MAX_KEPT_CLIENTS);
  const keeping = (options: unknown) =>
    textAt(options, 'type') === 'event-octokit'
      ? clientOf(valueAt(options, 'event.payload.installation.id'), () => auth(options))
      : auth(options);
  return { auth: Object.assign(keeping, auth) };
}

export async function startProbot(settings: ServiceSettings, env: NodeJS.ProcessEnv) {
  const fetch = await fetchFor(settings.apiUrl, env, wrong);
  try {
    const probot = await createProbot({
      env: { PRIVATE_KEY: env.PRIVATE_KEY, PRIVATE_KEY_PATH: env.PRIVATE_KEY_PATH, ...logFormat(env) },
      overrides: {
        Octokit,
        appId: settings.appId,
        secret: settings.webhookSecret,
        webhookPath: settings.webhookPath,
        baseUrl: settings.apiUrl,
        request: { fetch },
        // Probot's own messages hold whole webhooks and request bodies.
        logLevel: 'fatal',
      },
    }).ready();
    // Signs a token without sending it, so that a damaged key shows now and not in the first job.
    await (await probot.auth()).auth({ type: 'app' });
    const log: Log = probot.log.child(
      {},
      { level: settings.logLevel, serializers: { err: describeError, error: describeError } },
    );
    return { probot, log };
  } catch {
    throw wrong("PRIVATE_KEY must hold the App's private key in PEM form, or PRIVATE_KEY_PATH name its file");
  }
}

function logFormat({ LOG_FORMAT }: NodeJS.ProcessEnv) {
  return { LOG_FORMAT: LOG_FORMAT === 'pretty' ? 'pretty' : 'json' } as const;
}
