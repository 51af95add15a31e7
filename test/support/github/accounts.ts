// Users, the App, its installations and their tokens.
import { generateKeyPairSync, randomBytes, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { Refusal } from './route.ts';

/** The App gets only the permissions and the events that it is registered with. */
export const MANIFEST = parse(readFileSync(new URL('../../../app.yml', import.meta.url), 'utf8'));

export const APP = { id: 4242, slug: 'efmt-bot', login: 'efmt-bot[bot]', secret: 'stand-in-webhook-secret' };
export const WRITE = { checks: 'write', contents: 'write', pull_requests: 'write', metadata: 'read' };
export const READ_ONLY = { checks: 'read', contents: 'read', pull_requests: 'read', metadata: 'read' };

let keys;
/** Made on first use, since that takes a moment. */
export function appKeys() {
  keys ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
  });
  return keys;
}

let lastId = 1000;
export const nextId = () => ++lastId;

export class Accounts {
  /** What new installations grant. */
  appPermissions = MANIFEST.default_permissions;
  /** Each is good for one conversion. */
  manifestCodes = new Set();
  installations = new Map();
  tokens = new Map();
  #users = new Map();

  user(login) {
    if (!this.#users.has(login)) {
      const [id, type] = [nextId(), login.endsWith('[bot]') ? 'Bot' : 'User'];
      this.#users.set(login, { login, id, type, name: login, email: `${id}+${login}@users.noreply.invalid` });
    }
    return this.#users.get(login);
  }

  userByEmail(email) {
    return [...this.#users.values()].find((user) => user.email === email);
  }

  /** The App's installation on an owner's account. */
  install(owner) {
    if (!this.installations.has(owner)) {
      this.installations.set(owner, { id: nextId(), owner, permissions: this.appPermissions });
    }
    return this.installations.get(owner);
  }

  /** `owner`, when given, is the only account whose repositories the token reaches. */
  issueToken({ as, permissions, owner = undefined }) {
    const token = `ghs_${randomBytes(18).toString('hex')}`;
    this.tokens.set(token, { user: this.user(as), permissions, owner });
    return token;
  }

  /** Who is calling: `{ user, permissions, owner }`, or `{ isApp: true }` for the App's own JSON web token. */
  identify(authorization = '') {
    const [, credential] = /^(?:token|bearer) (.+)$/i.exec(authorization) ?? [];
    if (!credential) throw new Refusal(401, 'Requires authentication');
    if (this.tokens.has(credential)) return this.tokens.get(credential);
    const [header, claims, signature] = credential.split('.');
    if (!signature) throw new Refusal(401, 'Bad credentials');
    const signed = Buffer.from(`${header}.${claims}`);
    if (verify('sha256', signed, appKeys().publicKey, Buffer.from(signature, 'base64url'))) {
      const { iss, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString());
      if (Number(iss) === APP.id && exp * 1000 > Date.now()) return { isApp: true };
    }
    throw new Refusal(401, 'A JSON web token could not be decoded');
  }
}

/** `need` is like `contents:write`. Alternatives are joined by `|`. */
export function mayAccess(caller, repo, need) {
  return need.split('|').some((alternative) => {
    const [scope, level] = alternative.split(':');
    const held = caller.permissions?.[scope];
    if (level === 'read') return held !== undefined;
    if (held !== 'write') return false;
    if (caller.user.type === 'Bot') return (caller.owner ?? (repo.upstream ?? repo).owner) === repo.owner;
    // Only Apps write checks, and anyone may comment.
    return scope === 'contents' ? repo.canPush(caller.user.login) : scope !== 'checks';
  });
}

export const forbidden = ({ user }) =>
  `Resource not accessible by ${user?.type === 'User' ? 'personal access token' : 'integration'}`;
