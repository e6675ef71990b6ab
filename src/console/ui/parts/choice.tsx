interface ChoiceProps<Value extends string> {
  label: string;
  /** For each value, its label. */
  options: Record<Value, string>;
  value: Value;
  onChoose(value: NoInfer<Value>): void;
}

/** A row of buttons, of which one is on. */
export function Choice<Value extends string>({ label, options, value, onChoose }: ChoiceProps<Value>) {
  return (
    <fieldset class="choice" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChoose(option)}>
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
