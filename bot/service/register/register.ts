// GitHub's manifest flow: the browser takes app.yml to GitHub and returns with a code,
// which is exchanged for the new App's credentials.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { accessSync, constants, existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Octokit } from '@octokit/rest';
import { EfmtError } from '../../../engine/problems/problem.ts';
import { textAt } from '../../basics/json.ts';
import { fetchFor } from '../../github/fetch.ts';
import { ENV_FILE, isUrl, readAddress, readApiUrl, readWebhookPath, wrong } from '../environment.ts';
import { listen, reply, stopListening } from '../http.ts';
import { ServiceProblems } from '../problems.ts';
import { manifestFor, manifestForm, newAppUrl } from './manifest.ts';

export interface Registration {
  /** Where GitHub will reach the service. */
  readonly publicUrl: string;
  readonly organization?: string;
  say(message: string): void;
}

export async function register(env: NodeJS.ProcessEnv, { publicUrl, organization, say }: Registration) {
  checkBeforehand(publicUrl);
  const apiUrl = readApiUrl(env);
  const octokit = new Octokit({ baseUrl: apiUrl, request: { fetch: await fetchFor(apiUrl, env, wrong) } });
  const webhookPath = readWebhookPath(env);
  const base = publicUrl.replace(/\/+$/, '');
  const webhookUrl = base.endsWith(webhookPath) ? base : base + webhookPath;
  // Only the terminal shows it, so no other page can make this server save an App of its choosing.
  const state = randomUUID();
  const server = createServer();
  const localUrl = await listen(server, readAddress(env));
  const form = manifestForm(newAppUrl(apiUrl, organization, state), manifestFor(webhookUrl, `${localUrl}/`));

  server.on('request', async (request, response) => {
    const query = new URLSearchParams(request.url?.split('?')[1]);
    const code = query.get('code');
    if (query.get('state') !== state) return reply(response, 404, 'Open the address shown in the terminal.');
    if (!code) return void response.writeHead(200, { 'content-type': 'text/html' }).end(form);
    try {
      const installUrl = await saveCredentials(octokit, apiUrl, code);
      response.writeHead(302, { location: installUrl }).end();
      say(`Registered. The credentials are in ${ENV_FILE}: keep it secret.`);
      say(`Start the service with \`efmt-bot serve\`, and install the App at ${installUrl}`);
      await stopListening(server);
    } catch (error) {
      const message = `The App's credentials could not be fetched and saved: ${textAt(error, 'message')}`;
      reply(response, 502, message);
      say(message);
    }
  });
  say(`Open ${localUrl}/?state=${state} to register the App.`);
  await once(server, 'close');
}

/** GitHub hands the key over only once, so there must be a place for it. */
function checkBeforehand(publicUrl: string): void {
  const refusal = (message: string) => new EfmtError(ServiceProblems.cannotRegister, message);
  if (!isUrl(publicUrl))
    throw refusal("--register takes the service's public URL, such as https://bot.example.com");
  if (existsSync(ENV_FILE)) throw refusal(`${ENV_FILE} exists and would be overwritten: move it away first`);
  try {
    accessSync('.', constants.W_OK);
  } catch {
    throw refusal(`${ENV_FILE} cannot be written in this folder`);
  }
}

/** Returns the page on which the new App is installed. */
async function saveCredentials(octokit: Octokit, apiUrl: string, code: string): Promise<string> {
  const { data: app } = await octokit.request('POST /app-manifests/{code}/conversions', { code });
  const lines = [
    `APP_ID=${app.id}`,
    // On one line, since Docker's --env-file takes no other.
    `PRIVATE_KEY=${Buffer.from(app.pem).toString('base64')}`,
    `WEBHOOK_SECRET=${app.webhook_secret ?? ''}`,
    `GITHUB_API_URL=${apiUrl}`,
  ];
  writeFileSync(ENV_FILE, `${lines.join('\n')}\n`, { flag: 'wx', mode: 0o600 });
  return `${app.html_url}/installations/new`;
}
