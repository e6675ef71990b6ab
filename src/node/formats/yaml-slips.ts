import type { YAMLError } from "yaml";
import { CuecardError } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";

const LINE_OPENING = /^ *(?:- +)*(?:[\w.-]+: +)?/;
const MARK_THEN_TEXT = /^(?:[@`%*!,]|[&?-] |\[[^\]]*\] *[^\s\],#]|[|>](?![+\-\d]*(?: +#|$)))/;
const LONGEST_SHOWN = 160;

/** The line at an offset, split where its value starts. */
function lineAt({ text }: Source, offset: number): { opening: string; value: string; valueStart: number } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  const line = text.slice(start, end < 0 ? undefined : end);
  const opening = LINE_OPENING.exec(line.slice(0, 1000))?.[0] ?? "";
  return { opening, value: line.slice(opening.length).trimEnd(), valueStart: start + opening.length };
}

function quoted(text: string): string {
  if (!/["\\]/.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", "''")}'`;
}

/** Text that YAML would take for something else. The hint shows the line mended, where the text is all of its value. */
export function needsQuotes(source: Source, offset: number, cause: string): CuecardError {
  const { opening, value } = lineAt(source, offset);
  const unclosed = value.split("{{#").length > value.split("{{/").length;
  const partOfLine = /^(?:\{(?!\{)|\[.*\]$|["'])/.test(value);
  let hint = `Write: ${opening.trimStart()}${quoted(value)}`;
  if (partOfLine || value.length > LONGEST_SHOWN) hint = "Put the whole text in quotes.";
  if (unclosed) hint = 'For text of several lines, write "|" after the colon and indent the lines under it.';
  const message = `${cause}, so quote this text.`;
  return new CuecardError({ code: "yaml-needs-quotes", message, hint, ...source.positionAt(offset) });
}

/** Refuses text that YAML takes for its own marks, and a quote left open, which the parser reports too late. */
export function checkLexeme(source: Source, lexeme: string, offset: number): void {
  const first = lexeme.charAt(0);
  if (lexeme === "{" && source.text.startsWith("{{", offset)) {
    throw needsQuotes(source, offset, 'Without quotes YAML reads "{{" as a table, not as a template');
  }
  if (first === "&" && lexeme.includes(";")) throw needsQuotes(source, offset, 'In YAML "&" starts an anchor');
  if ((first === '"' || first === "'") && !lexeme.slice(1).endsWith(first)) {
    const hint = `End the text with ${first}, and indent its further lines.`;
    const message = "This quote is never closed.";
    throw new CuecardError({ code: "yaml-syntax", message, hint, ...source.positionAt(offset) });
  }
}

/** Refuses unquoted text from `start` to `end` whose rest YAML would drop as a comment. */
export function checkComment(source: Source, start: number, end: number): void {
  const comment = /^[ \t]*#.*/.exec(source.text.slice(end, end + 200))?.[0];
  if (!comment) return;
  const text = source.text.slice(start, end);
  const inTag = text.lastIndexOf("{{") > text.lastIndexOf("}}");
  const numberSign = /^[ \t]*#(?:\d|\{\{)/.test(comment) && /\p{L}/u.test(text);
  const colour = text === "" && /^[ \t]*#(?:[\da-f]{3}){1,2}$/i.test(comment.trimEnd());
  if (!inTag && !numberSign && !colour) return;
  throw needsQuotes(source, end + comment.indexOf("#"), 'In YAML " #" starts a comment, and the rest would be lost');
}

/** Refuses a no-break space, as pasted from a page, where YAML needs a plain one: around a field's name. */
export function checkSpaces(source: Source, offset: number): void {
  const { opening, value, valueStart } = lineAt(source, offset);
  const found = opening.includes(":") ? null : /^(?:-|[\w.-]+:)?\u00a0/.exec(value);
  if (!found) return;
  throw new CuecardError({
    code: "yaml-syntax",
    message: "This is a no-break space, which YAML takes for a letter.",
    hint: "Type a plain space in its place.",
    ...source.positionAt(valueStart + found[0].length - 1),
  });
}

/** A parser's error in an author's terms. */
export function explainYamlError(source: Source, error: YAMLError): CuecardError {
  const [offset] = error.pos;
  const { value, valueStart } = lineAt(source, offset);
  const fault = (message: string, hint: string, at = offset) =>
    new CuecardError({ code: "yaml-syntax", message, hint, ...source.positionAt(at) }, { cause: error });

  checkSpaces(source, offset);
  if (error.code === "TAB_AS_INDENT" || value.startsWith("\t")) {
    return fault("This line is indented with a tab.", "YAML takes only spaces.");
  }
  if (error.code === "BAD_DQ_ESCAPE") {
    return fault("In double quotes a backslash starts an escape.", "Write \\\\, or use single quotes.");
  }
  if (/^["']/.test(value) && offset > valueStart && error.code !== "MISSING_CHAR") return strayQuote();
  if (/^Comments must be separated|^Missing closing ["']quote/.test(error.message)) return strayQuote();
  if (MARK_THEN_TEXT.test(value)) {
    return needsQuotes(source, valueStart, `In YAML a value cannot start with "${value[0]}"`);
  }
  const colon = value.search(/:(?: |$)/);
  if (error.code === "BLOCK_AS_IMPLICIT_KEY") {
    if (colon >= 0) return needsQuotes(source, valueStart + colon, 'In YAML ": " starts a new field');
    const next = Math.min(source.text.length, valueStart + value.length + 1);
    const hint = 'Line it up with the fields beside it. If it is more of the text above, which holds ": ", quote that.';
    return fault("This line is indented under a field that already has a value.", hint, lineStartAfter(source, next));
  }
  if (/^[\w.-]+:\S/.test(value)) return fault("A field's colon needs a space after it.", "Add the space.", valueStart);
  return fault(`${error.message}.`, 'Check the indentation, and quote text that holds ": " or " #".');

  function strayQuote(): CuecardError {
    const hint = `Inside "…" write \\" or use '. Inside '…' write ''.`;
    return fault("A quote is not closed, or closes before the end of its text.", hint);
  }
}

function lineStartAfter({ text }: Source, offset: number): number {
  return offset + Math.max(0, text.slice(offset, offset + 1000).search(/\S/));
}
