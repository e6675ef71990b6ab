import * as v from "valibot";
import { fieldsOf, optional, tableOf } from "../diagnostics/validate.js";

const name = v.pipe(
  v.union([v.string(), v.number()], "a name"),
  v.check((text) => text !== "", "a name"),
);
const names = v.union([name, v.array(name)], "a name or a list of names");
// YAML reads `title: 2027` as a number.
const template = v.union([v.string(), v.number(), v.boolean()], "text");
const variants = v.union(
  [template, v.pipe(v.array(template), v.minLength(1, "text or a list of texts"))],
  "text or a list of texts",
);
const values = tableOf(v.unknown());
const flag = v.boolean();

const ITEM = {
  title: optional(template, "The item's first line."),
  text: optional(template, "The item's second line."),
  image: optional(template, "The URL of the item's picture."),
  intent: optional(template, "The intent that a touch on the item sends."),
  inputs: optional(values, "The inputs that a touch on the item sends."),
};

const image = v.union(
  [
    v.string(),
    fieldsOf({
      small: optional(template, "The URL for a small screen."),
      large: optional(template, "The URL for a large screen."),
      alt: optional(template, "What the picture shows, for someone who cannot see it."),
    }),
  ],
  "a URL, or small, large and alt",
);

const items = v.union(
  [
    fieldsOf({ from: optional(v.string(), "The list, such as connectors.stores. Each row is `this`."), ...ITEM }),
    v.array(fieldsOf(ITEM)),
  ],
  "a set of fields with from and title, or a list of items",
);

const screen = fieldsOf({
  title: optional(template, "The heading."),
  subtitle: optional(template, "The line under the heading."),
  text: optional(template, "The body."),
  image: optional(image, "A picture: its URL, or small, large and alt."),
  background: optional(template, "The URL of a picture behind the rest."),
  items: optional(items, "A list to show."),
  suggestions: optional(v.union([template, v.array(template)], "text or a list of texts"), "Answers to offer."),
  html: optional(template, "The screen as HTML. Default: made from the other fields."),
});

const MEDIA = {
  url: optional(template, "An https URL."),
  title: optional(template, "Shown while it plays."),
  subtitle: optional(template, "Shown under the title."),
};

const AUDIO = {
  ...MEDIA,
  token: optional(template, "Names the stream in the player's later events."),
  offset: optional(template, "Where to start, in milliseconds."),
};

function byPlatform<Schema extends v.GenericSchema>(schema: Schema) {
  return fieldsOf({
    alexa: optional(schema, "For Alexa."),
    "dialogflow-es": optional(schema, "For Dialogflow ES."),
    "dialogflow-cx": optional(schema, "For Dialogflow CX."),
  });
}

const FIELDS = {
  intent: optional(names, "The intent or intents that the card answers. Default: the file's name."),
  name: optional(name, "The card's name in replies and logs. Default: the file's name."),
  when: optional(template, "The arguments of an #if, without braces. The first card whose `when` holds answers."),
  uses: optional(names, "Connectors to run beyond those that the card's templates name."),
  var: optional(values, "Values for this reply, evaluated in order before the rest."),
  session: optional(values, "Values to keep for later turns. null forgets one."),
  speech: optional(variants, "What is said, in SSML mode. A list is a set of variants."),
  prompt: optional(variants, "The question that follows the speech. It keeps the session open."),
  reprompt: optional(variants, "What is said if the user is silent. Default: the prompt."),
  text: optional(variants, "What a chat shows in place of the speech and the prompt."),
  endSession: optional(
    v.union([v.boolean(), v.literal("wait")], 'true, false or "wait"'),
    "true ends the session, false opens the microphone, and wait keeps the screen with the microphone shut.",
  ),
  screen: optional(screen, "What a screen shows."),
  page: optional(
    fieldsOf({
      from: optional(v.string(), "The list, such as connectors.stores."),
      size: optional(v.pipe(v.number(), v.integer(), v.minValue(1, "1 or more")), "Items on a page. Default 3."),
    }),
    "Reads a list in pages, continued by Next or Yes.",
  ),
  elicit: optional(v.string(), "The input to ask for."),
  confirm: optional(
    v.union([v.string(), flag], "an input's name, or true"),
    "The input to confirm, or true for the whole intent.",
  ),
  delegate: optional(flag, "Leaves the dialog to the platform."),
  audio: optional(v.union([v.string(), fieldsOf(AUDIO)], "a URL, or a set of fields with url"), "A stream to play."),
  video: optional(v.union([v.string(), fieldsOf(MEDIA)], "a URL, or a set of fields with url"), "A video to play."),
  linkAccount: optional(flag, "Asks the user to sign in."),
  permissions: optional(names, "Asks the user to grant these permissions."),
  raw: optional(byPlatform(values), "By platform: JSON to merge into the response, with templates in its strings."),
};

const BY_LOCALE = "Overrides by locale: de-AT, then de.";
const BY_PLATFORM = "Overrides by platform.";
const override = fieldsOf(FIELDS);
const localeOverride = fieldsOf({ ...FIELDS, platforms: optional(byPlatform(override), BY_PLATFORM) });
const platformOverride = fieldsOf({ ...FIELDS, locales: optional(tableOf(override), BY_LOCALE) });

export const CARD_FIELDS = {
  $schema: v.optional(v.string()),
  ...FIELDS,
  locales: optional(tableOf(localeOverride), BY_LOCALE),
  platforms: optional(byPlatform(platformOverride), BY_PLATFORM),
};

export const cardFormat = fieldsOf(CARD_FIELDS);

/** What to say and show for an intent. Its strings are Handlebars templates. */
export type Card = v.InferOutput<typeof cardFormat>;
