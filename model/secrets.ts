// What looks like a key never leaves the machine. A placeholder stands in for it, the same wherever it occurs.
import { createHash } from "node:crypto";

const PLACEHOLDER = /REDACTED_[0-9a-f]{4}/g;

/** Keys that announce their issuer. */
const ISSUED_KEY = new RegExp(
  `(?<![\\w-])(?:${[
    /sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{16,}/,
    /[spr]k_(?:live|test)_\w{10,}/,
    /(?:AKIA|ASIA)[0-9A-Z]{16}/,
    /(?:gh[pousr]|github_pat|npm|hf|gsk|whsec|shpat)_(?=\w{0,80}[\dA-Z])\w{20,}/,
    /(?:glpat|pypi|xai|xox[abeprs])-(?=[\w-]{0,80}\d)[\w-]{16,}/,
    /AIza[\w-]{30,}/,
    /SG\.[\w-]{16,}\.[\w-]{16,}/,
    /eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]*/,
  ]
    .map(({ source }) => source)
    .join("|")})`,
  "g",
);
const PRIVATE_KEY = /(-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----)([^]*?)(?=-----END |$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/@"'`]*:)([^\s/@"'`${}]+)(?=@)/g;
const WEBHOOK = /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)([\w/-]{16,})/g;
const AUTHORIZATION = /(\b(?:Bearer|Basic) )([\w.~+/=-]{16,})/g;
const SECRET_NAME =
  /(?:secret|token|passw(?:or)?d|passphrase|credentials?|(?:api|access|private|auth|signing)[_-]?key)/;
/** `apiKey: "…"`, `PASSWORD = '…'`, `env.TOKEN ?? "…"`, with or without a type between. */
const NAMED_STRING = new RegExp(
  `(${SECRET_NAME.source}\\w{0,30}["'\\]]{0,2}(?:: ?\\w{1,10})?\\s{0,20}(?:[:=]{1,3}|\\?\\?|\\|\\|)\\s{0,20}["'\`])([^\\s"'\`\\\\]{8,})(?=["'\`])`,
  "gi",
);
/** A line of an environment file. */
const NAMED_SETTING = new RegExp(`(${SECRET_NAME.source.toUpperCase()}\\w{0,30}=)([\\w+/=-]{8,})(?=\\s|$)`, "g");

/**
 * Replaces each key or password with a placeholder. Lines keep their numbers, and a second pass changes nothing.
 * A secret that `context` gives away is hidden too where it is quoted without its name, or cut short with `…`.
 */
export function redactSecrets(text: string, context = text): string {
  let redacted = replaceSecrets(text, placeholderFor);
  for (const [placeholder, secret] of secretsIn(context)) {
    if (secret.length < 8 || !looksRandom(secret)) continue;
    redacted = redacted.replaceAll(secret, placeholder).replace(/[^\s"'`]{4,200}(?=…)/g, (cut) => {
      const at = cut.indexOf(secret.slice(0, 4));
      return at >= 0 && secret.startsWith(cut.slice(at)) ? cut.slice(0, at) + placeholder : cut;
    });
  }
  return redacted;
}

/** Puts the secrets of `original` back into a text that a model wrote from its redacted form. */
export function restoreSecrets(text: string, original: string): string {
  const secrets = secretsIn(original);
  return text.replace(PLACEHOLDER, (placeholder) => secrets.get(placeholder) ?? placeholder);
}

/** Files that exist to hold secrets. No part of them is sent. */
export function isSecretFile(path: string): boolean {
  return /(^|\/)(\.env([.-][^/]*|rc)?|[^/]*\.(env|pem|key|p12|pfx)|\.(npmrc|netrc|pypirc)|id_(rsa|ecdsa|ed25519))$/.test(
    path,
  );
}

/** By placeholder. */
function secretsIn(text: string): Map<string, string> {
  const secrets = new Map<string, string>();
  replaceSecrets(text, (secret) => {
    secrets.set(placeholderFor(secret), secret);
    return placeholderFor(secret);
  });
  return secrets;
}

function replaceSecrets(text: string, replace: (secret: string) => string): string {
  const hide = (secret: string): string => (secret.includes("REDACTED_") ? secret : replace(secret));
  const hideValue = (_: string, lead: string, value: string): string => lead + hide(value);
  const hideRandom = (all: string, lead: string, value: string): string =>
    looksRandom(value) ? lead + hide(value) : all;
  return text
    .replace(PRIVATE_KEY, (_, begin: string, body: string) => begin + body.replace(/(?<!\\)[\w+/=]{20,}/g, hide))
    .replace(ISSUED_KEY, hide)
    .replace(URL_PASSWORD, hideValue)
    .replace(WEBHOOK, hideValue)
    .replace(AUTHORIZATION, hideRandom)
    .replace(NAMED_STRING, hideRandom)
    .replace(NAMED_SETTING, hideRandom);
}

/** Tells a key from a word, path or template, as in `tokenType: "Identifier"`. */
function looksRandom(value: string): boolean {
  if (/^(\.{0,2}\/|https?:)|\$\{/.test(value)) return false;
  const caseChanges = value.match(/[a-z][A-Z]/g)?.length ?? 0;
  return (/\d/.test(value) && /[a-z]/i.test(value)) || caseChanges * 5 > value.length;
}

function placeholderFor(secret: string): string {
  return `REDACTED_${createHash("sha256").update(secret).digest("hex").slice(0, 4)}`;
}
