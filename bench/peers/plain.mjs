// The cheapest code that gives the reference card's words. Every peer uses it, so that none is slowed by a library.

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export const escapeXml = (text) => text.replace(/[&<>]/g, (character) => ENTITIES[character]);
export const capitalize = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const pluralize = (count, word) => (count === 1 ? word : `${word}s`);

export function joinList(items) {
  return items.length < 3 ? items.join(" and ") : `${items.slice(0, -1).join(", ")}, and ${items.at(-1)}`;
}

export function templateLiteral({ inputs, connectors: { stores } }) {
  const rows = stores.map(({ name, miles }) => `${escapeXml(name)} ${miles < 1 ? "nearby" : `in ${miles} miles`}`);
  const found = `${stores.length} ${pluralize(stores.length, "store")}`;
  return `<speak>Hello ${escapeXml(capitalize(inputs.name.value))}. I found ${found}: ${joinList(rows)}.</speak>`;
}
