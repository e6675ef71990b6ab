import { distance } from "@turf/distance";
import { readList } from "../../runtime/arguments.js";
import { defineHelper } from "../../runtime/helper.js";
import { copyFields, field } from "../../values/fields.js";
import { toPlain } from "../../values/text.js";
import { readPosition, warnOfPlaceless } from "./points.js";
import { denver, towns } from "./samples.js";
import { readUnits } from "./units.js";

export const nearest = defineHelper({
  summary: "The rows, nearest first, each with its `distance` from a point; in kilometers unless `units` is given.",
  params: { rows: "raw", point: "value" },
  options: { units: "text" },
  examples: [
    {
      template: "{{#each (nearest towns denver units='miles')}}{{name}} {{round distance}}; {{/each}}",
      data: { towns, denver },
      output: "Aurora 9; Golden 12; Boulder 24; Longmont 30; ",
    },
  ],
  run({ rows, point, units = "kilometers" }, call) {
    const options = { units: readUnits(units) };
    const origin = readPosition(point, call);
    if (!origin) return undefined;
    const list = readList(field(rows, "type") === "FeatureCollection" ? field(rows, "features") : rows, call);
    const placed: { distance: number }[] = [];
    for (const item of list) {
      const row = toPlain(item, call);
      const position = readPosition(row, call, { row: true });
      if (!position) continue;
      const fields = Array.isArray(row) ? { longitude: position[0], latitude: position[1] } : copyFields(row as object);
      placed.push(Object.assign(fields, { distance: distance(origin, position, options) }));
    }
    warnOfPlaceless(list.length - placed.length, call);
    return placed.sort((a, b) => a.distance - b.distance);
  },
});
