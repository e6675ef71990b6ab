import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { isMissing } from "../../values/text.js";
import { areasOf, HOW_TO_SUPPLY } from "./areas.js";
import { findRow, recordAt } from "./table.js";

const AREA_FIELDS = /\barea_(?:land|water)(?:_sqmi)?\b/;

export function fullRecordAt(row: number, call: HelperCall) {
  const record = recordAt(row);
  const file = call.settings.zipAreas;
  const areas = isMissing(file) ? undefined : areasOf(record.zip, file);
  if (!areas) {
    const hint = isMissing(file)
      ? `ZIP areas need a file. ${HOW_TO_SUPPLY}`
      : "The zipAreas file lacks some codes, such as Canadian ones and those of post office boxes. Guard it with {{#if}}.";
    call.explainMissing(hint, AREA_FIELDS);
  }
  return { ...record, center_lat: record.latitude, center_lng: record.longitude, ...areas };
}

export const getZipcode = defineHelper({
  summary: "A US or Canadian code's `zip`, `city`, `state`, `country`, `latitude` and `longitude`; missing if unknown.",
  params: { zip: "value" },
  examples: [
    { template: "{{#with (getZipcode 2108)}}{{city}}, {{state}} {{zip}}{{/with}}", output: "Boston, MA 02108" },
    { template: "{{#with (getZipcode '99999')}}{{city}}{{else}}I don't know it.{{/with}}", output: "I don't know it." },
  ],
  run({ zip }, call) {
    const row = findRow(zip, call);
    return row === undefined ? undefined : fullRecordAt(row, call);
  },
});
