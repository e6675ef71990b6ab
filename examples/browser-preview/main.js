// From this folder: npx esbuild main.js --bundle --splitting --format=esm --outdir=dist --servedir=. --serve=127.0.0.1:8000
import { createSkill } from "cuecard";
import "cuecard/preview";

const form = document.querySelector("form");
const output = document.querySelector("output");

const teas = [
  { name: "Assam", price: 3.5 },
  { name: "Earl Grey", price: 3.8 },
  { name: "Sencha", price: 4.2 },
];

async function show() {
  const { speech, title } = Object.fromEntries(new FormData(form));
  const card = {
    intent: "Menu",
    speech,
    prompt: "Which would you like?",
    screen: { title, items: { from: "connectors.teas", title: "{{name}}", text: "{{formatCurrency price}}" } },
  };
  try {
    const skill = await createSkill({ cards: [card] });
    const reply = await skill.reply({ intent: "Menu", connectors: { teas } });
    output.value = reply.speech.text;
    for (const preview of document.querySelectorAll("cuecard-preview")) preview.reply = reply;
  } catch (error) {
    output.value = `${error.message} ${error.hint ?? ""}`;
  }
}

// One after another, so that the last edit is the one that stays.
let shown = show();
form.addEventListener("input", () => {
  shown = shown.then(show);
});
