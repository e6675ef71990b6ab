import { createEngine, defineHelper } from "cuecard";
import { frozen } from "./frozen.js";

let result;
const keep = defineHelper({
  params: { value: "any" },
  run({ value }) {
    result = value;
    return "";
  },
});
const engine = createEngine({ helpers: { keep }, seed: 1 });

/** What a helper gives for these arguments, before it is printed. The helper gets frozen copies of them. */
export async function resultOf(name, ...args) {
  const names = args.map((_, index) => `args.[${index}]`).join(" ");
  await engine.render(`{{keep (${name} ${names})}}`, { args: frozen(structuredClone(args)) });
  return result;
}
