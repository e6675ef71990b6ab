// The pass over the source before Handlebars parses it. It rewrites our additions to the syntax, checks that blocks
// pair up, and ends each tag with a line break, so that a node's line tells which of the author's tags it came from.

import { locateError, type Position } from "../diagnostics/diagnostic.js";
import { type Limits, overLimit } from "../runtime/limits.js";
import { readTokens, syntaxError, writeExpression } from "./expression.js";

export interface Tag {
  /** As the author wrote it. */
  text: string;
  offset: number;
  /** Its line in the rewritten source. */
  line: number;
  /** The `{{else}}` of the block that it opens. */
  elseOffset?: number;
}

interface OpenBlock {
  name: string;
  tag: Tag;
  /** The opening tag, or the latest `else if`. */
  branch: Tag;
  /** How many `else if` it and the blocks around it have had. */
  links: number;
}

// JSON's own braces may touch a tag's. These noncharacters stand in for them, and for a NUL, while Handlebars parses.
const STAND_INS = { "{": "\ufdd0", "}": "\ufdd1", "\0": "\ufdd2" } as const;

export function restoreContent(content: string): string {
  return content.replace(/[\ufdd0-\ufdd2]/g, (standIn) => "{}\0".charAt(standIn.charCodeAt(0) - 0xfdd0));
}

// Each "else if" is a level for Handlebars, which is slow on thousands of them, and then runs out of stack.
const LINKS_PER_LEVEL = 4;

const OPENER = /\{\{~?(?:#[>*]?|[>/^{&*]|\s*else(?![\w-]))?/y;
const COMMENT_OPENER = /\{\{~?!(--)?/y;

export function scan(
  source: string,
  limits: Limits,
  locate: (offset: number) => Position,
): { stock: string; tags: Tag[] } {
  const tags: Tag[] = [];
  const blocks: OpenBlock[] = [];
  let stock = "";
  let line = 1;
  let done = 0;

  function write(text: string): void {
    stock += text;
    line += text.match(/\r\n?|\n/g)?.length ?? 0;
  }

  function copyUpTo(end: number): void {
    write(source.slice(done, end).replaceAll("\0", STAND_INS["\0"]));
    done = end;
  }

  function standInForBrace(): void {
    write(STAND_INS[source.charAt(done++) as "{" | "}"]);
  }

  function checkDepth(depth: number): void {
    if (depth > limits.nesting) throw overLimit("nesting", limits);
  }

  function pairUp(kind: string, tokens: string[], tag: Tag): void {
    const name = tokens[0]?.replace(/[[\]"']/g, "") ?? "";
    const block = blocks.at(-1);
    if (kind === "else" || (kind === "^" && tokens.length === 0)) {
      if (!block) throw syntaxError(`${tag.text} stands outside any block.`);
      if (block.branch.elseOffset !== undefined) throw syntaxError(`{{#${block.name}}} has an {{else}} already.`);
      block.branch.elseOffset = tag.offset;
      if (tokens.length > 0) {
        block.branch = tag;
        checkDepth(++block.links / LINKS_PER_LEVEL);
      }
    } else if (kind.startsWith("#") || kind === "^")
      checkDepth(blocks.push({ name, tag, branch: tag, links: block?.links ?? 0 }));
    else if (kind === "/") {
      if (!block) throw syntaxError(`${tag.text} closes nothing.`, `Remove it, or open the block with {{#${name}}}.`);
      if (block.name !== name) {
        const opened = `${block.tag.text} on line ${locate(block.tag.offset).line}`;
        throw syntaxError(`${tag.text} does not close ${opened}.`, `Write {{/${block.name}}} first.`);
      }
      blocks.pop();
    }
  }

  function copyComment(dashed: boolean): void {
    const closer = dashed ? /--~?\}\}/g : /\}\}/g;
    closer.lastIndex = done;
    if (!closer.test(source))
      throw syntaxError("This comment is never closed.", `End it with "${dashed ? "--" : ""}}}".`);
    copyUpTo(closer.lastIndex);
  }

  function copyRawBlock(): void {
    const { tokens, end } = readTokens(source, done + 4);
    if (!source.startsWith("}}}}", end)) throw syntaxError("This tag has too many opening braces.");
    tags.push({ text: source.slice(done, end + 4), offset: done, line });
    write(`{{{{${writeExpression(tokens, true, checkDepth)}\n}}}}`);
    done = end + 4;
    const edge = /\{\{\{\{(\/[^\s{}]*\}\}\}\})?/g;
    edge.lastIndex = done;
    for (let depth = 1; depth > 0; ) {
      const found = edge.exec(source);
      if (!found) throw syntaxError("This raw block is never closed.", `End it with {{{{/${tokens[0]}}}}}.`);
      depth += found[1] ? -1 : 1;
    }
    copyUpTo(edge.lastIndex);
  }

  function rewriteTag(): void {
    OPENER.lastIndex = done;
    const opener = OPENER.exec(source)?.[0] ?? "{{";
    const kind = opener.replace(/^\{\{~?\s*/, "");
    const { tokens, end } = readTokens(source, done + opener.length);
    const closer = (kind === "{" ? /^\}~?\}\}/ : /^~?\}\}/).exec(source.slice(end, end + 4))?.[0];
    if (!closer)
      throw syntaxError("The braces of this tag do not pair up.", "Write {{value}}, or {{{value}}} for markup.");
    const tag = { text: source.slice(done, end + closer.length), offset: done, line };
    if (tokens.length === 0 && kind !== "else" && kind !== "^") throw syntaxError(`${tag.text} is empty.`);
    pairUp(kind, tokens, tag);
    tags.push(tag);
    const expression = writeExpression(tokens, !["", "{", "&"].includes(kind), checkDepth);
    write(`${opener.replace(/\s+/, "")} ${expression}\n${closer}`);
    done = end + closer.length;
    if (source.charAt(done) === "}") standInForBrace();
  }

  for (let at = source.indexOf("{{"); at >= 0; at = source.indexOf("{{", done)) {
    copyUpTo(at);
    COMMENT_OPENER.lastIndex = at;
    const comment = COMMENT_OPENER.exec(source);
    try {
      if (source.charAt(at - 1) === "\\" && source.charAt(at - 2) !== "\\") copyUpTo(at + 2);
      else if (comment) copyComment(comment[1] !== undefined);
      else if (/^\{\{\{~?[#>!^]/.test(source.slice(at, at + 5))) standInForBrace();
      else if (source.startsWith("{{{{", at)) copyRawBlock();
      else rewriteTag();
    } catch (error) {
      throw locateError(error, locate(at), "syntax");
    }
  }
  copyUpTo(source.length);

  const unclosed = blocks.at(-1);
  if (!unclosed) return { stock, tags };
  const error = syntaxError(`${unclosed.tag.text} is never closed.`, `Add {{/${unclosed.name}}}.`);
  throw locateError(error, locate(unclosed.tag.offset), "syntax");
}
