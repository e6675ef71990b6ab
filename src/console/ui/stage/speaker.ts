import { notifyFault } from "../state/notice.js";
import type { Cue } from "./script.js";

let stopPlaying: (() => void) | undefined;

/** Says the cues, in place of whatever is playing. Gives the function that stops it. */
export function play(cues: readonly Cue[], onEnd: () => void): () => void {
  stopPlaying?.();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    if (stopPlaying !== stop) return;
    stopPlaying = undefined;
    clearTimeout(timer);
    speechSynthesis.cancel();
    onEnd();
  }

  function playFrom(index: number): void {
    const cue = cues[index];
    if (cue === undefined || stopPlaying !== stop) stop();
    else if (typeof cue === "number") timer = setTimeout(playFrom, cue, index + 1);
    else {
      const { words, ...voice } = cue;
      const utterance = Object.assign(new SpeechSynthesisUtterance(words), voice);
      utterance.onend = () => playFrom(index + 1);
      utterance.onerror = ({ error }) => {
        if (stopPlaying === stop)
          notifyFault(`This browser could not speak (${error}). It may have no voice for ${cue.lang}.`);
        stop();
      };
      speechSynthesis.speak(utterance);
    }
  }

  stopPlaying = stop;
  playFrom(0);
  return stop;
}
