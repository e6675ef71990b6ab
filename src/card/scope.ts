import type { Run } from "../runtime/run.js";
import { setOwn } from "../values/fields.js";
import { type CardContext, evaluate, listOf, type Page, rootScope, type Scope, textOf } from "./evaluate.js";
import type { ResolvedCard } from "./resolve.js";

const DEFAULT_PAGE_SIZE = 3;

/** The context of one card that is being tried: the turn's, with the card's own `var` and `page`. */
export class CardScope {
  readonly card: ResolvedCard;
  readonly context: CardContext;
  readonly scope: Scope;
  /** Where its page starts in the list. */
  readonly offset: number;
  #evaluated: readonly string[] = [];

  constructor(card: ResolvedCard, run: Run, turnContext: CardContext, offset: number) {
    const { var: vars, page } = card.fields;
    this.card = card;
    this.context = vars || page ? { ...turnContext, var: { ...turnContext.var } } : turnContext;
    this.scope = rootScope(run, this.context);
    this.offset = offset;
  }

  /** Evaluates no more of the card than its `when` reads, since the rest may rely on the test. */
  holds(): boolean {
    const { fields, whenVars, whenReadsPage } = this.card;
    if (!fields.when) return true;
    this.#evaluate(whenVars, whenReadsPage);
    return textOf(fields.when, this.scope) !== undefined;
  }

  /** Evaluates what is left of `var` and `page`. */
  complete(): void {
    const { var: vars, page } = this.card.fields;
    if (vars || page) this.#evaluate(Object.keys(vars ?? {}), true);
  }

  #evaluate(names: readonly string[], withPage: boolean): void {
    for (const name of names) {
      if (this.#evaluated.includes(name)) continue;
      if (name === this.card.pageBefore) this.#turnToPage();
      setOwn(this.context.var, name, evaluate(this.card.fields.var?.[name], this.scope));
    }
    this.#evaluated = names;
    if (withPage) this.#turnToPage();
  }

  #turnToPage(): void {
    const { page } = this.card.fields;
    if (page?.from)
      this.context.page ??= pageOf(listOf(page.from, this.scope), this.offset, page.size ?? DEFAULT_PAGE_SIZE);
  }
}

function pageOf(list: readonly unknown[], offset: number, size: number): Page {
  const remaining = Math.max(0, list.length - offset - size);
  const number = Math.ceil(offset / size) + 1;
  return { items: list.slice(offset, offset + size), remaining, hasMore: remaining > 0, number, total: list.length };
}
