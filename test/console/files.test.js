import { chmodSync, existsSync, lstatSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { serve } from "./client.js";

const CARD = "cards/Note.yaml";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("saving", () => {
  test.each([
    ["LF", "# café\nspeech: Old\n", "# café\nspeech: New\n# end\n"],
    ["CRLF", "# café\r\nspeech: Old\r\n", "# café\r\nspeech: New\r\n# end\r\n"],
    ["CR", "# café\rspeech: Old\r", "# café\rspeech: New\r# end\r"],
    ["mixed line ends", "# café\n\r\nspeech: Old\r\n", "# café\n\r\nspeech: New\r\n# end\r\n"],
    ["no last line end", "# café\r\nspeech: Old", "# café\r\nspeech: New\r\n# end"],
    ["a byte-order mark", "\ufeff# café\nspeech: Old\n", "\ufeff# café\nspeech: New\n# end\n"],
    ["UTF-16 LE", utf16("\ufeff# café\r\nspeech: Old\r\n"), utf16("\ufeff# café\r\nspeech: New\r\n# end\r\n")],
    ["UTF-16 BE", utf16("\ufeff# é\nspeech: Old\n").swap16(), utf16("\ufeff# é\nspeech: New\n# end\n").swap16()],
    [
      "Windows-1252",
      Buffer.from("# caf\xe9 \x80\nspeech: Old\n", "latin1"),
      Buffer.from("# caf\xe9 \x80\nspeech: New\n# end\n", "latin1"),
    ],
  ])("keeps comments and %s", async (_, before, after) => {
    const { call, file, read } = await serve({ [CARD]: before });
    const { text, version } = await file(CARD);
    expect(text).not.toMatch(/[\r\ufeff\ufffd]/);
    await call("save", { path: CARD, text: text.replace("Old", "New\n# end"), version });
    expect(read(CARD, "hex")).toBe(Buffer.from(after).toString("hex"));
  });

  test("turns Windows-1252 into UTF-8 rather than lose a character", async () => {
    const { call, file, read } = await serve({ [CARD]: Buffer.from("speech: caf\xe9\n", "latin1") });
    await call("save", { ...(await file(CARD)), text: "speech: café 茶\n" });
    expect(read(CARD)).toBe("speech: café 茶\n");
  });

  test.skipIf(process.platform === "win32")("replaces the file in one step, with its permissions", async () => {
    const { call, file, at } = await serve({ [CARD]: "speech: Old" }, (skill) => chmodSync(skill.at(CARD), 0o660));
    const [before, names] = [statSync(at(CARD)), readdirSync(at("cards"))];
    await call("save", { ...(await file(CARD)), text: "speech: New" });
    expect(statSync(at(CARD)).ino).not.toBe(before.ino);
    expect(statSync(at(CARD)).mode & 0o777).toBe(0o660);
    expect(readdirSync(at("cards"))).toEqual(names);
  });

  test("does not offer a file that is no text", async () => {
    const { call, file, read } = await serve({ [CARD]: Buffer.from([0xff, 0, 0xc3, 0, 0]) });
    const offered = await file(CARD);
    expect(offered.refusal).toMatch(/not text/);
    expect(await call("save", { ...offered, text: "speech: Hi" })).toMatchObject({ code: "file-encoding" });
    expect(read(CARD, "hex")).toBe("ff00c30000");
  });
});

describe("conflicts", () => {
  const conflict = { status: 409, code: "file-conflict" };

  test.each(["save", "remove"])("%s refuses a file that has changed on disk", async (name) => {
    const { call, file, read, write } = await serve({ [CARD]: "speech: Old" });
    const seen = await file(CARD);
    write(CARD, "speech: Theirs");
    expect(await call(name, { ...seen, text: "speech: Mine" })).toMatchObject(conflict);
    expect(read(CARD)).toBe("speech: Theirs");
  });

  test("a save does not bring back a deleted file unasked", async () => {
    const { call, file, at } = await serve({ [CARD]: "speech: Old" });
    const seen = await file(CARD);
    rmSync(at(CARD));
    expect(await call("save", seen)).toMatchObject(conflict);
    expect(existsSync(at(CARD))).toBe(false);
  });

  test("of two pages that save at once, one is refused", async () => {
    const { call, file, read } = await serve({ [CARD]: "speech: Old" });
    const seen = await file(CARD);
    const answers = await Promise.all(["A", "B"].map((word) => call("save", { ...seen, text: `speech: ${word}` })));
    expect(answers.filter(({ status }) => status === 409)).toHaveLength(1);
    expect(read(CARD)).toBe(answers.find(({ text }) => text).text);
  });

  test("creating and renaming never replace a file", async () => {
    const { call, read } = await serve({ [CARD]: "speech: Old" });
    expect(await call("save", { path: CARD, text: "" })).toMatchObject(conflict);
    expect(await call("rename", { path: "cards/Menu.yaml", to: CARD })).toMatchObject(conflict);
    expect(read(CARD)).toBe("speech: Old");
  });

  test("the page hears of a change on disk", async () => {
    const { url, write, preview } = await serve();
    await preview("intent: Launch");
    const events = (await fetch(`${url}api/events`)).body.pipeThrough(new TextDecoderStream());
    write("cards/Launch.yaml", "speech: Changed.");
    for await (const chunk of events) if (chunk.includes("data: change")) break;
    expect((await preview("intent: Launch")).reply.text).toBe("Changed.");
  });
});

test("creates, renames and deletes", async () => {
  const { call, read, at } = await serve();
  await call("save", { path: "locales/de.yaml", text: "hello: Hallo\n" });
  const renamed = await call("rename", { path: "locales/de.yaml", to: "locales/de-AT.yaml" });
  expect(read("locales/de-AT.yaml")).toBe("hello: Hallo\n");
  await call("remove", renamed);
  expect(readdirSync(at("locales"))).toEqual([]);
});

test("saves through a link to another of the skill's files, which stays a link", async () => {
  const { call, file, read, at } = await serve({}, (skill) => symlinkSync("Launch.yaml", skill.at(CARD)));
  await call("save", { ...(await file(CARD)), text: "speech: New" });
  expect(lstatSync(at(CARD)).isSymbolicLink()).toBe(true);
  expect(read("cards/Launch.yaml")).toBe("speech: New");
});
