import { useState } from "preact/hooks";
import { PORTABLE_INTENTS } from "../../../context/intents.js";
import { own } from "../../../values/fields.js";
import { borrowedScenario, send } from "../state/conversation.js";
import { currentScenario } from "../state/navigate.js";
import { state } from "../state/store.js";

export function Composer() {
  const { cards } = state.overview;
  const intents = [...new Set([...cards.flatMap((card) => card.intents).sort(), ...PORTABLE_INTENTS.keys()])];
  const [intent, setIntent] = useState(state.rendering?.card?.intents[0] ?? intents[0] ?? "");
  const [typed, setTyped] = useState<Record<string, string>>({});
  const scenario = borrowedScenario(intent) ?? currentScenario();
  const names = [...new Set(cards.filter((card) => card.intents.includes(intent)).flatMap((card) => card.inputs))];
  const inputOf = (name: string) => own(typed, name) ?? own(scenario?.inputs, name) ?? "";

  function submit(event: Event): void {
    event.preventDefault();
    send(intent, Object.fromEntries(names.filter(inputOf).map((name) => [name, inputOf(name)])));
  }

  return (
    <form class="composer" onSubmit={submit}>
      <label class="field">
        Intent
        <select value={intent} onChange={(event) => setIntent(event.currentTarget.value)}>
          {intents.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      {names.map((name) => (
        <label key={name} class="field">
          {name}
          <input
            value={inputOf(name)}
            placeholder="not said"
            onInput={(event) => setTyped({ ...typed, [name]: event.currentTarget.value })}
          />
        </label>
      ))}
      <button type="submit" class="button primary">
        Send
      </button>
    </form>
  );
}
