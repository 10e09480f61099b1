import type { Sentence, Tone } from "../view";

const stressed =
  (tone: Tone) =>
  (text: string): Sentence[number] => ({ text, tone });

export const met = stressed("met");
export const missed = stressed("missed");
export const strong = stressed("strong");

export const plainText = (sentence: Sentence): string =>
  sentence.map((part) => (typeof part === "string" ? part : part.text)).join("");
