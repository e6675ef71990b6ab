import { expect, test } from "vitest";
import { check, table } from "./skill.js";

const A = "speech: A {{var.a}}.";

table([
  ["for the skill", { card: A, "skill.yaml": "check: { ignore: [unknown-var] }" }],
  ["at the end of the line", `${A} # cuecard-ignore unknown-var\ntext: B {{var.b}}.`, "unknown-var 2:9"],
  ["on the line before", `# cuecard-ignore spoken-url, unknown-var\n${A}\ntext: B {{var.b}}.`, "unknown-var 3:9"],
  ["for what is indented under it", "# cuecard-ignore unknown-var\nspeech: >\n  A.\n\n  {{var.a}}"],
  [
    "for a list level with its key",
    "# cuecard-ignore unknown-var\nspeech:\n- A.\n- B {{var.a}}.\ntext: C {{var.c}}.",
    "unknown-var 5:9",
  ],
  ["for one card", `# cuecard-ignore unknown-var\n- when: inputs.a\n  ${A}\n- ${A}`, "unknown-var 4:13"],
  [
    "in a partial",
    { card: "speech: A {{> a}}", "partials/a.hbs": "{{!-- cuecard-ignore unknown-var --}}\n{{var.a}}\n{{var.b}}" },
    "unknown-var partials/a.hbs:3:1",
  ],
  ["not for another code", `${A} # cuecard-ignore spoken-url`, "unknown-var 1:11"],
  [
    "not for what keeps the skill from loading",
    { card: "speech: A {{nope 1}}.", "skill.yaml": "check: { ignore: [unknown-helper] }" },
    "unknown-helper 1:11",
  ],
]);

test("by an option", async () => {
  expect(await check({ card: A }, { ignore: ["unknown-var"] })).toEqual([]);
});
