import { Liquid } from "liquidjs";
import { pluralize } from "./plain.mjs";

const SOURCE =
  "<speak>Hello {{ inputs.name.value | capitalize }}. " +
  "I found {{ connectors.stores.size }} {{ connectors.stores.size | pluralize: 'store' }}: " +
  "{% for store in connectors.stores %}{% if forloop.last %}and {% endif %}{{ store.name }} " +
  "{% if store.miles < 1 %}nearby{% else %}in {{ store.miles }} miles{% endif %}" +
  "{% unless forloop.last %}, {% endunless %}{% endfor %}.</speak>";

export function liquid() {
  const engine = new Liquid({ outputEscape: "escape" });
  engine.registerFilter("pluralize", pluralize);
  const parsed = engine.parse(SOURCE);
  return (data) => engine.renderSync(parsed, data);
}
