import { escapeXmlAttribute } from "../escape.js";

/** A string is text that is already valid XML. */
export type SsmlNode = string | SsmlElement;

export interface SsmlElement {
  name: string;
  /** The values are decoded. */
  attributes: ReadonlyMap<string, string>;
  children: SsmlNode[];
  /** The opening tag as the author wrote it, where that was valid. Leave it out after a change of attributes. */
  written?: string;
}

function openingTag({ name, attributes, children, written }: SsmlElement): string {
  if (written !== undefined && (children.length === 0 || !written.endsWith("/>"))) return written;
  const pairs = Array.from(attributes, ([key, value]) => ` ${key}="${escapeXmlAttribute(value)}"`).join("");
  return `<${name}${pairs}${children.length === 0 ? "/" : ""}>`;
}

export function serialize(nodes: readonly SsmlNode[]): string {
  let xml = "";
  for (const node of nodes) {
    if (typeof node === "string") xml += node;
    else {
      const opening = openingTag(node);
      xml += opening.endsWith("/>") ? opening : `${opening}${serialize(node.children)}</${node.name}>`;
    }
  }
  return xml;
}

export function collapseSpace(text: string): string {
  return (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, " ") : text).trim();
}

/** Wraps valid content in the one root. */
export function speak(content: string): string {
  return `<speak>${content}</speak>`;
}

/** The content of a document that {@link speak} made. */
export function contentOf(document: string): string {
  return document.slice("<speak>".length, -"</speak>".length);
}
