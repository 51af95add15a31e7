import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** app.yml, with the addresses of this deployment. */
export function manifestFor(webhookUrl: string, redirectUrl: string): object {
  // The built code lies in dist/, beside which the package has app.yml.
  const manifest: object = parse(readFileSync(new URL('../app.yml', import.meta.url), 'utf8'));
  return {
    url: new URL(webhookUrl).origin,
    ...manifest,
    hook_attributes: { url: webhookUrl },
    redirect_url: redirectUrl,
  };
}

/** Where GitHub takes a manifest. Its web host is the API's host without `api.`. */
export function newAppUrl(apiUrl: string, organization: string | undefined, state: string): string {
  const web = new URL(apiUrl).origin.replace('://api.', '://');
  const account = organization ? `/organizations/${encodeURIComponent(organization)}` : '';
  return `${web}${account}/settings/apps/new?state=${state}`;
}

/** A manifest can only be handed over by a form, from the browser in which its owner is signed in. */
export function manifestForm(action: string, manifest: object): string {
  return `<!doctype html>
<meta charset="utf-8">
<title>Register efmt-bot</title>
<h1>Register efmt-bot</h1>
<form method="post" action="${escapeHtml(action)}">
<input type="hidden" name="manifest" value="${escapeHtml(JSON.stringify(manifest))}">
<button>Continue on GitHub</button>
</form>
<pre>${escapeHtml(JSON.stringify(manifest, null, 2))}</pre>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
