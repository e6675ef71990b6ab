import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.ts";
import { cuecard, folderWith } from "../support/folder.js";

const FILES = {
  "hi.hbs": "Hi {{name}}.\n",
  "bad.hbs": "Hi\n{{uppercas name}}\n",
  "data.yaml": "name: Salt & Rye",
  "fixture.json": '{ "intent": "Find", "inputs": { "zip": "1" }, "connectors": { "stores": ["Elm"] } }',
  "typo.json": '{ "input": {} }',
  "request.json": JSON.stringify({
    request: { type: "IntentRequest", intent: { name: "Find", slots: { zip: { value: "02108" } } } },
  }),
  "skill/cards/Find.yaml": "speech: '{{showList connectors.stores}} near {{showList inputs.zip}}.'\nprompt: More?",
  "failing/cards/Find.yaml": "speech: '{{dateFormat inputs.zip}}'",
};
const run = (line, input) => cuecard(folderWith(FILES), line.split(" ").filter(Boolean), input);

test("--version and --help", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { stdout } = run("--help");
  for (const name of Object.keys(COMMANDS)) expect(stdout).toContain(`\n  ${name} `);
  expect(run("reply --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--input <name=value>") });
});

test.each([
  ["", "Usage: cuecard"],
  ["rendr", 'Did you mean "render"?'],
  ["render", "needs <file>"],
  ["render a b", '"b" follows'],
  ["render hi.hbs --dta x", 'Did you mean "--data"?'],
  ["render hi.hbs --data", "needs a value"],
  ["render hi.hbs --data --strict", "needs a value"],
  ["render hi.hbs --mode xml", '"xml"'],
  ["render - --data -", "not both"],
  ["reply skill", "needs an intent"],
  ["reply skill --intent A --intent B", "twice"],
  ["reply skill --intent A --input zip", "name=value"],
  ["reply skill --intent A --json=1", "takes no value"],
  ["test skill --threshold 101", "from 0 to 100"],
])("cuecard %s is a wrong call", (line, words) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test.each([
  ["render hi.hb", /^hi\.hb: error.*Did you mean "hi\.hbs"/s],
  ["render hi.hbs --strict", /^hi\.hbs:1:4: error/],
  ["reply skil --intent Find", /Did you mean "skill"/],
  ["reply skill --intent Fnid", /Did you mean "Find"/],
  ["reply skill --fixture typo.json", /^typo\.json:1:3: .*"inputs"/s],
  ["reply skill --request fixture.json", /^fixture\.json: error: This is not a request/],
  ["reply failing --intent Find --input zip=x", /^failing\/cards\/Find\.yaml:1:10: error/],
])("cuecard %s is a fault", (line, stderr) => {
  expect(run(line)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(stderr) });
});

describe("render", () => {
  test.each([
    ["render hi.hbs --data data.yaml --mode ssml", "", "<speak>Hi Salt &amp; Rye.</speak>\n"],
    ["render hi.hbs --data -", '{ "name": "Ada" }', "Hi Ada.\n"],
    ["render - --now 2027-03-09T01:00:00Z --time-zone America/Denver", "{{dateFormat now}}\n", "Mar 8, 2027\n"],
  ])("%s", (line, input, stdout) => {
    expect(run(line, input)).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  test("a warning goes to stderr", () => {
    expect(run("render hi.hbs")).toMatchObject({ status: 0, stdout: "Hi .\n", stderr: expect.stringMatching(/warn/) });
  });

  test("an error has an excerpt and a caret, and no stack or colour", () => {
    expect(run("render bad.hbs").stderr).toBe(`bad.hbs:2:1: error: There is no helper "uppercas". [unknown-helper]
  | {{uppercas name}}
  | ^
  Did you mean "uppercase"?
`);
  });
});

describe("reply", () => {
  test("shows the fields of a reply", () => {
    expect(run("reply skill --fixture fixture.json --input zip=02108 --input zip=a=b").stdout).toBe(
      "card        Find\nspeech      Elm near 02108 and a=b. More?\nendSession  false\n",
    );
  });

  test("--json prints the Reply", () => {
    const reply = JSON.parse(run("reply skill --fixture fixture.json --json").stdout);
    expect(reply).toMatchObject({ card: "Find", speech: { text: "Elm near 1. More?" } });
  });

  test("--request prints the response, and the fixture only adds to what it asks", () => {
    const { response } = JSON.parse(
      run("reply skill --request - --fixture fixture.json", FILES["request.json"]).stdout,
    );
    expect(response.outputSpeech.ssml).toBe("<speak>Elm near 02108. More?</speak>");
  });

  test("a failure behind a request's apology exits with 1", () => {
    const { status, stdout, stderr } = run("reply failing --request request.json");
    expect([status, JSON.parse(stdout).version]).toEqual([1, "1.0"]);
    expect(stderr).toContain("failing/cards/Find.yaml:1:10");
  });

  test("paths are printed from the working folder", () => {
    const { stderr } = cuecard(join(folderWith(FILES), "skill"), [
      "reply",
      "../failing",
      "--request",
      "../request.json",
    ]);
    expect(stderr).toMatch(/^\.\.\/failing\/cards\/Find\.yaml:1:10/);
  });
});
