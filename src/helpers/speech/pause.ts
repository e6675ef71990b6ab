import { defineHelper } from "../../runtime/helper.js";
import { toNumber } from "../../values/numbers.js";
import { Rich } from "../../values/rich.js";
import { wrongValue } from "../../values/wrong.js";

// Alexa refuses a longer break.
const LONGEST_MS = 10_000;

export const pause = defineHelper({
  summary:
    'A silence of so many milliseconds, or a time such as `"2s"`, of at most 10 seconds. Outside SSML it is nothing.',
  params: { ms: "text" },
  examples: [
    {
      template: "Ready?{{pause 500}} Go!",
      options: { mode: "ssml" },
      output: '<speak>Ready?<break time="500ms"/> Go!</speak>',
    },
  ],
  run({ ms }, call) {
    const time = ms.trim();
    if (time === "") return undefined;
    const amount = toNumber(time.replace(/m?s$/, ""));
    if (amount === undefined || amount < 0) throw wrongValue(ms, "a length of time", "Give milliseconds, such as 500.");
    const length = Math.round(/[^m]s$/.test(time) ? amount * 1000 : amount);
    if (length > LONGEST_MS) {
      call.warn({
        code: "pause-too-long",
        message: "pause: a pause lasts 10 seconds at most, so this one was shortened.",
      });
    }
    return new Rich({ text: "", ssml: `<break time="${Math.min(length, LONGEST_MS)}ms"/>` });
  },
});
