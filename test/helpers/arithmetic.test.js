import { compile } from "cuecard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fails, json, PROPERTY, testCases, warns } from "../support/cases.js";

describe("numbers", () => {
  testCases([
    ["{{add 0.1 0.2}} {{subtract 1000000.1 1000000}} {{multiply 1.15 100}} {{divide 0.3 0.1}}", "0.3 0.1 115 3"],
    ["{{mod 5.5 0.2}} {{mod -7 3}} {{mod -6 3}} {{multiply -1 0}}", "0.1 -1 0 0"],
    ["{{divide 1 3}} {{multiply (divide 1 3) 3}}", "0.3333333333333333 1"],
    ["{{add 9007199254740990 1}} {{add 12345678901234.56 0.01}}", "9007199254740991 12345678901234.57"],
    ["{{add ' 2 ' '1e3'}}", "1002"],
    [
      "{{add 1 2 2}} {{divide 1 8 2}} {{divide -1 8 2}} {{divide 1 3 99}} {{subtract 0 0.001 2}}",
      "3.00 0.13 -0.13 0.33333 0.00",
    ],
    ["{{add 1.25 1}} {{add 1.25 1 0}}", "2.3 2", {}, { mathDecimals: 1 }],
    ["{{add 1 1}}", fails("bad-option"), {}, { mathDecimals: -1 }],
    ["{{add 1 1 -1}}", fails("bad-argument")],
    ['{"n":{{add "1" 2}},"price":{{add "$1" 2}}}', '{"n":3,"price":"$3"}', {}, json],
    ["{{add nothing 1}}{{add '' 1}}", warns("", "missing-value", "missing-value")],
    ["\n {{add 1 x}}", fails("bad-argument", { message: /^add: "many"/, line: 2, column: 2 }), { x: "many" }],
    ["{{add x 1}}", fails("bad-argument"), { x: Number.NaN }],
    ["{{divide 1 '0'}}", fails("bad-argument", { message: /^divide: .*0/ })],
    ["{{divide 1 '0%'}}", fails("bad-argument")],
    ["{{mod 1 0}}", fails("bad-argument")],
    ["{{multiply x x}}", fails("bad-argument", { message: /too large/ }), { x: 1e200 }],
  ]);
});

describe("money and percentages", () => {
  testCases([
    ["{{add '$12.50' 1}} {{add '$12.50' '$0.50'}} {{subtract 1 '$2.5'}} {{add '-$5' '$-5'}}", "$13.50 $13 -$1.50 -$10"],
    [
      "{{divide '$10' 3}} {{multiply '$0.004' 2}} {{multiply '$1,000' 1000}} {{add '€1' 1 2}}",
      "$3.33 $0.008 $1000000 €2.00",
    ],
    ["{{add '$200' '5%'}} {{add '5%' '$200'}} {{subtract '5%' 3}} {{subtract 200 '5%'}}", "$210 $210 -2.85 190"],
    ["{{multiply '$200' '5%'}} {{multiply '5%' 3}} {{divide '$200' '5%'}} {{divide 1 '50%'}}", "$10 0.15 $4000 2"],
    [
      "{{add '5%' '5%'}} {{subtract '1%' '2.5%'}} {{multiply '5%' '5%'}} {{divide '9%' '2%'}} {{divide '5%' 2 2}}",
      "10% -1.5% 25% 4.5% 2.50%",
    ],
    ["{{add '$1' '€1'}}", fails("bad-argument", { message: /\$ and €/ })],
    ["{{add '$1,20' 1}}", fails("bad-argument")],
  ]);
});

describe("rounding", () => {
  testCases([
    [
      "{{round 2.5}} {{round -2.5}} {{round -0.4}} {{round 1.005 2}} {{round '1.45' 1}} {{round 1.5 2}}",
      "3 -3 0 1.01 1.5 1.5",
    ],
    ["{{round 1.5 1000000000}} {{round 149 -2}} {{round 5 -1000000000}}", "1.5 100 0"],
    [
      "{{ceil x}} {{floor y}} {{ceil -0.5}} {{abs '-1.5'}}",
      "3 8 0 1.5",
      { x: 0.1 * 3 * 10 + 4e-16, y: (0.7 + 0.1) * 10 },
    ],
    ["{{round '$12.50'}} {{floor '7.9%'}}", "$13 7%"],
    ["{{number '1e3'}} {{number '5%'}} {{eq (number '007') '7'}}", "1000 5 true"],
    ["{{number 'seven'}}", fails("bad-argument")],
    [
      "{{isNumber 0}} {{isNumber '-.5'}} {{isNumber ''}} {{isNumber '0x10'}} {{isNumber true}} {{isNumber nothing}}",
      "true true false false false false",
    ],
  ]);
});

test("sums, differences and products of cents equal those of whole numbers", async () => {
  const calculate = await compile("{{add a b}} {{subtract a b}} {{multiply a b}}");
  const cents = fc.integer({ min: -9_999_999, max: 9_999_999 });
  fc.assert(
    fc.property(cents, cents, (a, b) => {
      const wanted = [`${a + b}e-2`, `${a - b}e-2`, `${a * b}e-4`].map(Number).join(" ");
      expect(calculate({ a: a / 100, b: b / 100 })).toBe(wanted);
    }),
    PROPERTY,
  );
});
