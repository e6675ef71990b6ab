import { CuecardError } from "../diagnostics/diagnostic.js";
import { createSource } from "../diagnostics/source.js";
import { MOST_LINES, tooLarge } from "./limits.js";

// Bytes 0x80 to 0x9F. Some releases of Node 20 and 22 decode Windows-1252 as Latin-1, which lacks these.
export const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
// How UTF-8's accented letters and punctuation look, read a byte at a time.
const UTF8_RUN = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]/;
// No Western word has these bytes, or so many accented letters and signs in a row. Last come two kana of Shift JIS.
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{5}|(?:[\x82\x83][\x40-\xfc]){2}/;

/** A file's text, whichever way an editor saved it: without a byte-order mark, and with `\n` for every line end. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file);
  if (!text.includes("\0")) return normalizeText(text, file);
  throw notText(file);
}

export function normalizeText(text: string, file: string): string {
  const lineEnd = /\r{0,2}\n|\r/g;
  for (let lines = 1; lineEnd.test(text); lines++) if (lines > MOST_LINES) throw tooLarge(file, MOST_LINES, "lines");
  return text.replace(/^\ufeff+/, "").replace(lineEnd, "\n");
}

/** With the line ends as they are. */
export function decode(bytes: Buffer, file: string): string {
  const encoding = utf16Order(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8" || bytes.includes(0)) throw notText(file);
    return decodeWindows1252(bytes, file);
  }
}

export function utf16Order(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, the zero half of each ASCII character tells.
  const zeros = (half: number) => bytes.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === half).length;
  const enough = Math.min(bytes.length, 400) / 4;
  if (zeros(1) > enough) return "utf-16le";
  return zeros(0) > enough ? "utf-16be" : undefined;
}

function decodeWindows1252(bytes: Buffer, file: string): string {
  const latin1 = bytes.toString("latin1");
  const refuse = (message: string, text: string, offset: number) => {
    const at = createSource(text, file).positionAt(offset);
    return new CuecardError({ code: "file-encoding", message, hint: "Save it as UTF-8.", ...at });
  };
  if (latin1.startsWith("\xef\xbb\xbf") || UTF8_RUN.test(latin1)) {
    const text = new TextDecoder().decode(bytes);
    throw refuse("The file mixes UTF-8 with another encoding.", text, text.indexOf("\ufffd"));
  }
  const text = latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  const foreign = latin1.search(OTHER_CODE_PAGE);
  if (foreign >= 0) throw refuse("The file's encoding is not UTF-8, UTF-16 or Windows-1252.", text, foreign);
  return text;
}

function notText(file: string): CuecardError {
  return new CuecardError({
    code: "file-encoding",
    message: "The file is not text in UTF-8, UTF-16 or Windows-1252.",
    hint: "Save it as UTF-8. From a spreadsheet, export CSV.",
    file,
  });
}
