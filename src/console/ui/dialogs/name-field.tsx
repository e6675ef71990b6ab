interface NameFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  /** The file that the name gives. */
  path: string;
  onInput(value: string): void;
}

export function NameField({ label, value, placeholder, path, onInput }: NameFieldProps) {
  return (
    <div>
      <label class="field">
        {label}
        <input
          required
          spellcheck={false}
          autocomplete="off"
          value={value}
          placeholder={placeholder}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </label>
      <code class="field-note">{path}</code>
    </div>
  );
}
