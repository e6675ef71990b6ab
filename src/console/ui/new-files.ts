import type { FileKind } from "../protocol.js";

interface NewFile {
  noun: string;
  nameLabel: string;
  example: string;
  path(name: string): string;
  text: string;
  renameNote?: string;
}

/** The kinds of file that can be created, renamed and deleted. */
export const NEW_FILES: Partial<Record<FileKind, NewFile>> = {
  card: {
    noun: "card",
    nameLabel: "Intent",
    example: "OrderCoffee",
    path: (name) => `cards/${name}.yaml`,
    text: "speech: Here is what I found.\nprompt: What would you like to do next?\n",
    renameNote: "A card with no “intent” field answers the intent that its file is named for.",
  },
  partial: {
    noun: "partial",
    nameLabel: "Name",
    example: "greeting",
    path: (name) => `partials/${name}.hbs`,
    text: "",
    renameNote: "Templates that use the old name will show under Problems.",
  },
  messages: {
    noun: "locale",
    nameLabel: "Locale",
    example: "de-DE",
    path: (name) => `locales/${name}.yaml`,
    text: '# Each line is "key: text". A card says it with {{t "key"}}.\n',
  },
};
