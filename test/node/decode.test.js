import { describe, expect, test } from "vitest";
import { loadFault, speechOf } from "./support.js";

const FILES = {
  "skill.yaml": "var:\n  name: Café\nconnectors:\n  rows: { file: rows.csv }\n  more: { file: more.json }\n",
  "cards/Hi.yaml":
    "speech: >\n  {{var.name}} “é” {{> sign}}.\n  {{t 'bye'}} {{connectors.rows.0.price}}{{connectors.more.a}}\n",
  "partials/sign.hbs": "für €5\n",
  "locales/en.yaml": "bye: Adiós\n",
  "rows.csv": "price\n£3\n",
  "more.json": '{\n"a": "…"\n}\n',
};
const BYTES_1252 = { "€": "\x80", "…": "\x85", "“": "\x93", "”": "\x94" };
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("every file reads the same", () => {
  test.each([
    ["clean", (text) => text],
    ["with a byte-order mark", (text) => `\ufeff${text}`],
    ["in UTF-16", (text) => utf16(`\ufeff${text}`)],
    ["in big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
    ["in UTF-16 with no mark", utf16],
    [
      "in Windows-1252",
      (text) =>
        Buffer.from(
          text.replace(/[€…“”]/g, (sign) => BYTES_1252[sign]),
          "latin1",
        ),
    ],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with CR", (text) => text.replaceAll("\n", "\r")],
    ["with blank lines at its end", (text) => `${text}\n\n`],
    ["with no last line break", (text) => text.trimEnd()],
  ])("%s", async (_, save) => {
    const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)]));
    expect(await speechOf(files)).toBe("Café “é” für €5. Adiós £3…");
  });
});

test.each([
  ["mixed encodings", Buffer.concat([Buffer.from("text: é\nspeech: "), Buffer.of(0xe9)]), /mixes UTF-8/, 2],
  ["Windows-1251", Buffer.from("speech: \xcf\xf0\xe8\xe2\xe5\xf2", "latin1"), /not UTF-8, UTF-16 or Windows-1252/, 1],
  ["Shift JIS", Buffer.from("speech: \x83\x65\x83\x58\x83\x67", "latin1"), /not UTF-8, UTF-16 or Windows-1252/, 1],
  ["a zip file", Buffer.from("PK\x03\x04\x14\0\x06\0\x08\xff", "latin1"), /not text/, undefined],
  ["half a UTF-16 character", Buffer.of(0xff, 0xfe, 0x61, 0, 0x61), /not text/, undefined],
])("%s is refused", async (_, bytes, message, line) => {
  const fault = await loadFault({ "cards/Hi.yaml": bytes });
  expect(fault).toMatchObject({
    code: "file-encoding",
    file: "cards/Hi.yaml",
    message: expect.stringMatching(message),
  });
  expect(fault.line).toBe(line);
});

test("a position is the same after a mark and with CRLF", async () => {
  const card = utf16("\ufefftext: é\r\nspeech: Hi {{nope 1}}\r\n");
  expect(await loadFault({ "cards/Hi.yaml": card })).toMatchObject({ line: 2, column: 12 });
});
