import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../support/cards.js";
import { PROPERTY } from "../support/cases.js";
import { dataOf } from "./support.js";

const ROWS = [
  { name: "Salt, Rye", zip: "02108", price: 1234.5, open: true },
  { name: "Elm", zip: "80123", price: "2.50", open: null },
];

test.each([
  ["commas", 'name,zip,price,open\n"Salt, Rye",02108,1234.5,true\nElm,80123,2.50,\n'],
  ["semicolons and decimal commas", "name;zip;price;open\nSalt, Rye;02108;1234,5;TRUE\nElm;80123;2,50;\n"],
  ["German thousands", "name;zip;price;open\nSalt, Rye;02108;1.234,5;TRUE\nElm;80123;2,50;\n"],
  ["French thousands", "name;zip;price;open\nSalt, Rye;02108;1\u202f234,5;TRUE\nElm;80123;2,50;\n"],
  ["English thousands", 'name,zip,price,open\n"Salt, Rye",02108,"1,234.5",true\nElm,80123,2.50\n'],
  ["tabs", "name\tzip\tprice\topen\nSalt, Rye\t02108\t1234.5\ttrue\nElm\t80123\t2.50\t\n"],
  ["a sep line", "sep=|\nname|zip|price|open\nSalt, Rye|02108|1234.5|true\nElm|80123|2.50|\n"],
  ["a title", "Stores, March\nname;zip;price;open\nSalt, Rye;02108;1234,5;true\nElm;80123;2,50;\n"],
  [
    "a padded title",
    "Stores;;;\nAs of;2027;;\n;;;\nname;zip;price;open\nSalt, Rye;02108;1234,5;true\nElm;80123;2,50;\n",
  ],
  ["empty rows", '\n\nname,zip,price,open\n\n"Salt, Rye",02108,1234.5,true\n,,,\nElm,80123,2.50,\n\n,,,\n'],
  ["padding", ' name , zip ,price , open,,\n "Salt, Rye" , 02108 ,1234.5, true,,\nElm,80123,2.50,,,\n'],
  ["an empty first column", ',name,zip,price,open\n,"Salt, Rye",="02108",1234.5,true\n,Elm,="80123",2.50,\n'],
])("a spreadsheet's export with %s", async (_, text) => {
  expect(await dataOf("DATA.CSV", text)).toEqual(ROWS);
});

test.each([
  ["name\nElm\nSalt, Rye\nOak", [{ name: "Elm" }, { name: "Salt, Rye" }, { name: "Oak" }]],
  ["Stores, March\n\nname,size\nElm,3", [{ name: "Elm", size: 3 }]],
  ["a;b\n1,234;0,5", [{ a: 1.234, b: 0.5 }]],
  ['a,b\n"1,234",x', [{ a: 1234, b: "x" }]],
  ['a,b\n12" pizza,"Big" Joe', [{ a: '12" pizza', b: '"Big" Joe' }]],
  ["a;b\n−3,5;−1\u00a0200", [{ a: -3.5, b: -1200 }]],
  ['a,b,c\n"(1,200.5)",3.5-,(303)', [{ a: -1200.5, b: -3.5, c: "(303)" }]],
  [
    "a,b\nx,1\ny,2\nTotal,4",
    [
      { a: "x", b: 1 },
      { a: "y", b: 2 },
      { a: "Total", b: 4 },
    ],
  ],
  ["a,b\n", []],
  [";;\n;;\n", []],
  ["", []],
])("%j", async (text, rows) => {
  expect(await dataOf("data.csv", text)).toEqual(rows);
});

test.each([
  ["a;b\nx;1\ny;1,234", "ambiguous-number", 3, /"1,234".*decimal comma or a thousands/],
  ["a;b\nx;1.5\ny;2,5", "ambiguous-number", 3, /"2,5".*"1.5"/],
  ["a,b\nx,0.1\ny,0.20\nTotal,0.3", "csv-syntax", 4, /totals of the rows above/],
  ["a,b,a\n1,2,3", "csv-syntax", 1, /Two columns are named "a"/],
  ["a,b\nx,1\nSalt, Rye,2", "csv-syntax", 3, /Column 3.*line 1/],
  ['a,b\nx,1\n"y,2\nz,3', "csv-syntax", 3, /never closed/],
])("%j is refused", async (text, code, line, message) => {
  const expected = { code, file: "data.csv", line, message: expect.stringMatching(message) };
  expect(await faultOf(dataOf("data.csv", text))).toMatchObject(expected);
});

test.each([",", ";", "\t"])("any quoted text comes back whole between %j", async (separator) => {
  const cell = fc.string({ unit: fc.constantFrom(...',;\t|"\n =a') }).map((text) => `x${text}x`);
  const rows = fc.sample(fc.record({ a: cell, b: cell }), PROPERTY);
  const line = (cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator);
  const text = [["a", "b"], ...rows.map(({ a, b }) => [a, b])].map(line).join("\r\n");
  expect(await dataOf("data.csv", text)).toEqual(rows);
});
