import Handlebars from "handlebars";
import { TEMPLATE } from "../reference.mjs";
import { capitalize, joinList, pluralize } from "./plain.mjs";

const OPERATORS = { "<": (a, b) => a < b, ">": (a, b) => a > b };

/** Stock Handlebars with the reference card's four helpers. */
export function stockHandlebars(helpers = {}, template = TEMPLATE) {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({
    capitalize,
    pluralize,
    showList: (list, options) => joinList(list.map((item) => options.fn(item))),
    if(left, operator, right, options) {
      return OPERATORS[operator](left, right) ? options.fn(this) : options.inverse(this);
    },
    ...helpers,
  });
  return handlebars.compile(`<speak>${template}</speak>`);
}
