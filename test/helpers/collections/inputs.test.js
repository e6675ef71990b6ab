import { buildContext } from "cuecard";
import { describe } from "vitest";
import { testCases } from "../../support/cases.js";

const rows = [{ id: 1 }, { id: 2 }, { id: "2" }, { id: 3 }];

describe.each([
  ["as Alexa sends them", { n: "2", picks: ["2", "3"] }],
  ["as Dialogflow sends them", { n: 2, picks: [2, 3] }],
])("inputs %s", (_, inputs) => {
  testCases(
    [
      ["{{length (filter rows id=inputs.n)}} {{length (filter rows (list 'id' inputs.n))}}", "2 2"],
      ["{{findIndex rows id=inputs.n}} {{findLastIndex rows id=inputs.n}}", "1 2"],
      ["{{indexOf numbers inputs.n}} {{indexOf texts inputs.n}} {{includes texts inputs.n}}", "1 1 true"],
      ["{{includes inputs.picks 3}} {{includes inputs.picks '3'}} {{includes inputs.picks 4}}", "true true false"],
      ["{{without numbers inputs.n}} {{without texts inputs.n}}", "1,3 1,3"],
      ["{{difference numbers inputs.picks}} {{difference texts inputs.picks}}", "1 1"],
      ["{{intersection inputs.picks numbers}} {{union texts inputs.picks}}", "2,3 1,2,3"],
      ["{{length inputs.picks}} {{last inputs.picks}} {{length inputs.n}} {{first inputs.n}}", "2 3 1 2"],
      ["{{take numbers inputs.n}} {{nth numbers inputs.n}} {{get texts inputs.n}}", "1,2 3 3"],
      ["{{concat 'row' inputs.n}} {{concat inputs.picks 4}} {{concat numbers inputs.n}}", "row2 2,3,4 1,2,3,2"],
      ["{{get inputs.n 'number'}} {{get inputs 'picks.values[1]'}}", "2 3"],
    ],
    { ...buildContext({ intent: "Test", inputs }), rows, numbers: [1, 2, 3], texts: ["1", "2", "3"] },
  );
});
