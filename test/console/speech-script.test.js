import { expect, test } from "vitest";
import { scriptOf } from "../../src/console/ui/stage/script.js";

const said = (words, voice) => ({ words, lang: "en-US", rate: 1, pitch: 1, ...voice });

test.each([
  ["Salt &amp; Rye", [said("Salt & Rye")]],
  ['One<break time="1.5s"/>two<break time="200ms"/>', [said("One"), 1500, said("two"), 200]],
  ['<break strength="none"/><break time="60s"/>', [0, 10_000]],
  ['It is <sub alias="five dollars">$5</sub>.', [said("It is five dollars.")]],
  ['<say-as interpret-as="characters">ABC</say-as>', [said("A B C")]],
  ['<prosody rate="50%" pitch="+20%">Slow</prosody> on', [said("Slow", { rate: 0.5, pitch: 1.2 }), said(" on")]],
  ['<lang xml:lang="fr-FR">Bonjour</lang>.', [said("Bonjour", { lang: "fr-FR" })]],
  ['<audio src="https://example.com/a.mp3"><desc>A bell</desc>Ding</audio>', [said("Ding")]],
])("the browser is told to say %s", (ssml, cues) => {
  expect(scriptOf(`<speak>${ssml}</speak>`, "en-US")).toEqual(cues);
});
