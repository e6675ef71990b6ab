/** The forms of a {@link Rich} value. Only `ssml` and `html` are markup. */
export interface RichForms {
  /** The words as heard. */
  text: string;
  /** What a reader sees, where that differs. In SSML the two become a `<sub>`. */
  shown?: string;
  ssml?: string;
  html?: string;
}

/** A helper's result that takes its form from the place where it is printed. */
export class Rich {
  readonly #forms: RichForms;

  constructor(forms: RichForms) {
    this.#forms = forms;
  }

  // Behind a function, so that a template cannot read the forms as fields.
  forms(): RichForms {
    return this.#forms;
  }
}

/** Values in a row, each escaped only when it is printed, so that none is escaped twice or loses its forms. */
export class Phrase {
  readonly #parts: readonly unknown[];

  constructor(parts: readonly unknown[]) {
    this.#parts = parts;
  }

  parts(): readonly unknown[] {
    return this.#parts;
  }
}

/** Markup that a custom helper vouches for. Handlebars' own `SafeString` works as well. */
export class SafeString {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = String(markup);
  }

  toHTML(): string {
    return this.#markup;
  }

  toString(): string {
    return this.#markup;
  }
}

export function isSafeString(value: object): value is SafeString {
  return typeof (value as Partial<SafeString>).toHTML === "function";
}
