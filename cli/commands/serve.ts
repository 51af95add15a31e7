import type { Command } from 'commander';
import { loadEnvFile } from '../../bot/service/environment.ts';

interface Options {
  readonly register?: string;
  readonly org?: string;
}

const HELP = `
Environment, also read from .env:
  APP_ID, PRIVATE_KEY,   the App's credentials (required)
  WEBHOOK_SECRET
  HOST, PORT             default: localhost, 3000
  WEBHOOK_PATH           default: /api/github/webhooks
  GITHUB_API_URL         for GitHub Enterprise
  HTTPS_PROXY, NO_PROXY  a proxy, and the hosts to reach without it
  REDIS_URL              share one queue between instances
  SWEEP_ROUND_SECONDS    how often to look for due sweeps; default: 3600
  WARM_UP_WEBHOOKS       webhooks to rehearse before listening; default: 2000
  EFMT_SOURCE_URL        where people can clone efmt-bot
  EFMT_ALLOW_FORMATTERS  other formatters that .efmt.yml may name; default: none
  LOG_LEVEL, LOG_FORMAT  default: info, json

Examples:
  $ efmt-bot serve --register https://bot.example.com --org acme
  $ HOST=0.0.0.0 efmt-bot serve`;

export function define(command: Command): void {
  command
    .option('--register <url>', 'register a new App for the service at this public URL, and write .env')
    .option('--org <name>', 'with --register: the organization that will own the App')
    .addHelpText('after', HELP)
    .action(async ({ register: publicUrl, org: organization }: Options) => {
      if (publicUrl !== undefined) {
        const { register } = await import('../../bot/service/register/register.ts');
        return register(process.env, { publicUrl, organization, say: console.log });
      }
      if (organization !== undefined) command.error('error: --org needs --register');
      loadEnvFile();
      const { serve } = await import('../../bot/service/service.ts');
      return serve(process.env, firstStopSignal());
    });
}

/** A second signal ends the process at once. */
function firstStopSignal(): Promise<void> {
  const signals = ['SIGTERM', 'SIGINT'] as const;
  return new Promise((resolve) => {
    const stop = () => {
      for (const signal of signals) process.off(signal, stop);
      resolve();
    };
    for (const signal of signals) process.on(signal, stop);
  });
}
