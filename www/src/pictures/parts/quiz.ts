import type { Question } from "../view";

const MOST_OPTIONS = 4;

/** A question among numbers or indices. They are listed in rising order, which hides the right one. */
export function choose(
  prompt: string,
  right: number,
  wrong: number[],
  write: (option: number) => string,
  why: string,
): Question[] {
  const values = [...new Set([right, ...wrong])].slice(0, MOST_OPTIONS).sort((a, b) => a - b);
  const question = { prompt, options: values.map(write), right: values.indexOf(right), why };
  return values.length > 1 ? [question] : [];
}
