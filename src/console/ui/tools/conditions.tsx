import { useMemo } from "preact/hooks";
import type { Capabilities, PlatformName } from "../../../context/turn.js";
import { PLATFORM_LABELS } from "../parts/words.js";
import { hasCapability, setConditions } from "../state/conditions.js";
import { state } from "../state/store.js";

const CAPABILITIES: Record<keyof Capabilities, string> = {
  display: "Display",
  geolocation: "Location",
  playAudio: "Audio",
  playVideo: "Video",
};

export function ConditionFields() {
  const { locale, platform, timeZone } = state.data.conditions;
  const { locales } = state.overview;
  return (
    <>
      <Suggested
        label="Locale"
        value={locale}
        fallback={locales[0]}
        options={locales}
        onSet={(locale) => setConditions({ locale })}
      />
      <label>
        Platform
        <select
          value={platform ?? ""}
          onChange={(event) => setConditions({ platform: (event.currentTarget.value || undefined) as PlatformName })}
        >
          <option value="">Any</option>
          {Object.entries(PLATFORM_LABELS).map(([name, label]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <Suggested
        label="Time zone"
        value={timeZone}
        fallback={state.overview.timeZone ?? "UTC"}
        options={TIME_ZONES}
        onSet={(timeZone) => setConditions({ timeZone })}
      />
      <fieldset aria-label="Capabilities">
        {(Object.keys(CAPABILITIES) as (keyof Capabilities)[]).map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={hasCapability(name)}
              onChange={(event) => setConditions({ capabilities: { [name]: event.currentTarget.checked } })}
            />
            {CAPABILITIES[name]}
          </label>
        ))}
      </fieldset>
    </>
  );
}

const TIME_ZONES = Intl.supportedValuesOf("timeZone");

interface SuggestedProps {
  label: string;
  value: string | undefined;
  fallback: string | undefined;
  options: string[];
  onSet(value: string | undefined): void;
}

function Suggested({ label, value, fallback, options, onSet }: SuggestedProps) {
  // Hundreds of time zones would be compared again at each key press.
  const suggestions = useMemo(() => options.map((option) => <option key={option} value={option} />), [options]);
  const id = label.replace(" ", "-");
  return (
    <label>
      {label}
      <input
        list={id}
        value={value ?? ""}
        placeholder={fallback}
        spellcheck={false}
        onInput={(event) => onSet(event.currentTarget.value.trim() || undefined)}
      />
      <datalist id={id}>{suggestions}</datalist>
    </label>
  );
}
