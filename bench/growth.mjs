import { compile, createSkill } from "cuecard";
import { figure, printTable, race } from "./measure.mjs";
import { alexaRequest, data, PROMPT, stores, TEMPLATE } from "./reference.mjs";

const ROWS = [10, 1000, 10_000];
const CARDS = [10, 1000];

function heapAfterCollection() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** What a render takes from the heap. The young generation is large enough that nothing is collected meanwhile. */
function allocatedBy(action) {
  const before = heapAfterCollection();
  for (let call = 0; call < 3; call++) action();
  return (process.memoryUsage().heapUsed - before) / 3;
}

async function rows() {
  const render = await compile(TEMPLATE, { mode: "ssml" });
  const actions = Object.fromEntries(
    ROWS.map((count) => {
      const many = { ...data, connectors: { stores: Array.from({ length: count }, (_, index) => stores[index % 5]) } };
      return [count, () => render(many)];
    }),
  );
  const times = await race(actions);
  printTable(
    ["Rows", "A render", "Time a row", "Allocated a row"],
    ROWS.map((count) => [
      count.toLocaleString("en-US"),
      figure(times[count], "µs"),
      figure((times[count] / count) * 1000, "ns"),
      figure(allocatedBy(actions[count]) / count, "bytes"),
    ]),
  );
}

async function cards() {
  const actions = {};
  const loads = {};
  for (const count of [CARDS[0], ...CARDS]) {
    const card = (_, index) => ({ intent: `Stores${index}`, speech: `${TEMPLATE} Card ${index}.`, prompt: PROMPT });
    const heap = heapAfterCollection();
    const start = performance.now();
    const skill = await createSkill({ cards: Array.from({ length: count }, card) });
    loads[count] = { ms: performance.now() - start, bytes: heapAfterCollection() - heap, skill };
    const request = alexaRequest(`Stores${count - 1}`);
    actions[count] = () => skill.respond(request, { connectors: { stores } });
  }
  const times = await race(actions);
  printTable(
    ["Cards", "A turn", "Compiling a card", "Memory a card"],
    CARDS.map((count) => [
      count.toLocaleString("en-US"),
      figure(times[count], "µs"),
      figure(loads[count].ms / count, "ms"),
      figure(loads[count].bytes / count / 1000, "KB"),
    ]),
  );
}

export async function run() {
  await rows();
  await cards();
}
