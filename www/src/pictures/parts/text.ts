// SVG text neither wraps nor clips by itself, so pictures estimate its width.
const AVERAGE_WIDTH = 0.58;

export const textWidth = (text: string, size = 12): number => text.length * size * AVERAGE_WIDTH;

export const widest = (texts: string[], size = 12): number =>
  Math.max(0, ...texts.map((text) => textWidth(text, size)));

/** The text, shortened with an ellipsis to fit a width; nothing if too little would be left. */
export function clipped(text: string, width: number, size = 12): string {
  const room = Math.floor(width / (size * AVERAGE_WIDTH) + 0.01);
  const letters = [...text];
  if (letters.length <= room) return text;
  return room < 4 ? "" : `${letters.slice(0, room - 1).join("")}…`;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));
