import { expect, test } from "vitest";
import { isSecretFile, redactSecrets, restoreSecrets } from "../../model/secrets.ts";

// Put together here, so that no scanner takes this file for a leak.
const noise = "a1B2c3D4e5F6g7H8i9J0".repeat(2);

test.each([
  `use("sk-proj-${noise}")`,
  `use("ghp_${noise}")`,
  `use("sk_live_${noise}")`,
  `// xoxb-${noise}`,
  `use("AKIA${noise.slice(0, 16).toUpperCase()}")`,
  `use("eyJ${noise}.eyJ${noise}.${noise}")`,
  `connect("postgres://admin:${noise}@db.example.invalid/app")`,
  `headers = { Authorization: "Bearer ${noise}" }`,
  `const apiKey: string = '${noise}';`,
  `{ "client_secret": "${noise}" }`,
  `const token = process.env.TOKEN ?? "${noise}";`,
  `AWS_SECRET_ACCESS_KEY=${noise}`,
  `key = """-----BEGIN RSA PRIVATE KEY-----\n${noise}\n${noise}+\n-----END RSA PRIVATE KEY-----"""`,
  `key = "-----BEGIN PRIVATE KEY-----\\n${noise}\\n-----END PRIVATE KEY-----"`,
])("hides the secret of %j, keeps its lines, and can put it back", (text) => {
  const redacted = redactSecrets(text);
  expect(redacted.toLowerCase()).not.toContain(noise.slice(0, 12).toLowerCase());
  expect(redacted.split("\n")).toHaveLength(text.split("\n").length);
  expect(redactSecrets(redacted)).toBe(redacted);
  expect(restoreSecrets(redacted, text)).toBe(text);
});

test.each([
  'if (tokenType === "Punctuator") return;',
  'const password = form.get("password");',
  'const tokenUrl = "https://example.invalid/oauth2/token";',
  "const url = `redis://${user}:${password}@${host}`;",
  '<div className="sk-folding-cube-container task-list-item-checkbox-2" />',
  "const cwd = process.env.npm_config_local_prefix_folder;",
])("leaves ordinary code alone: %s", (text) => expect(redactSecrets(text)).toBe(text));

test("hides a known secret where it is quoted bare, or cut short", () => {
  const redacted = redactSecrets(`use("${noise}") and use("${noise.slice(0, 12)}…`, `apiKey = "${noise}"`);
  expect(redacted).toMatch(/^use\("(REDACTED_\w{4})"\) and use\("\1…$/);
});

test("knows the files that hold secrets", () => {
  const secret = [".env", "app/.env.local", ".env.js", "prod.env", "certs/site.pem", ".npmrc"];
  const ordinary = ["src/env.ts", "src/.environment.ts", "key.py"];
  expect([...secret, ...ordinary].filter(isSecretFile)).toEqual(secret);
});
