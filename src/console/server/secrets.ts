const SECRET_NAME = /key|token|secret|pass|auth|credential/i;
// A shorter value would blank out ordinary words.
const SHORTEST = 6;

/** Blanks the values of the variables that the settings name, and of any other that is named like a secret. */
export function redactorFor(settings: string): (text: string) => string {
  const named = new Set(Array.from(settings.matchAll(/\benv\.([\w-]+)/g), ([, name]) => name));
  const secrets = Object.entries(process.env)
    .filter(([name, value = ""]) => (named.has(name) || SECRET_NAME.test(name)) && value.length >= SHORTEST)
    .flatMap(([name, value = ""]) => [value, encodeURIComponent(value)].map((form) => ({ name, form })))
    .sort((a, b) => b.form.length - a.form.length);
  return (text) => secrets.reduce((rest, { name, form }) => rest.replaceAll(form, `[env.${name}]`), text);
}
