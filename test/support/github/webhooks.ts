import { createHmac, randomUUID } from 'node:crypto';
import { APP, MANIFEST } from './accounts.ts';

export class Webhooks {
  /** Everything that happened but pushes, as `{ id, name, payload }`, whether it was delivered or not. */
  events = [];
  pushes = [];
  #url;
  #deliveries = [];

  /** From now on, events are delivered to `url` as they happen. Undefined stops that. */
  connect(url) {
    this.#url = url;
  }

  emit(name, payload) {
    const event = { id: randomUUID(), name, payload };
    (name === 'push' ? this.pushes : this.events).push(event);
    if (this.#url && MANIFEST.default_events.includes(name))
      this.#deliveries.push(deliver(event, this.#url).catch(() => undefined));
    return event;
  }

  /** Does what happened before the App was installed. */
  undelivered(act) {
    const url = this.#url;
    this.#url = undefined;
    act();
    this.#url = url;
  }

  /** Waits for the deliveries so far, and returns their statuses. */
  delivered() {
    return Promise.all(this.#deliveries);
  }
}

/** The `fetch` options of a delivery. */
export function signedRequest({ id, name, payload }, secret = APP.secret) {
  const body = JSON.stringify(payload);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'GitHub-Hookshot/stand-in',
    'x-github-delivery': id,
    'x-github-event': name,
    'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
  };
  return { method: 'POST', headers, body };
}

/** Delivers or redelivers an event, and returns the status of the answer. */
export async function deliver(event, url, secret = undefined) {
  const response = await fetch(url, signedRequest(event, secret));
  await response.arrayBuffer();
  return response.status;
}
