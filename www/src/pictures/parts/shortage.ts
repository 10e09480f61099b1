import type { Shortage } from "@wasm";
import { exact } from "../../ui/numbers";
import type { Question, Scene } from "../view";

/** "9 of Budget, and 4 is left" */
export const shortageText = ({ need, left, resource }: Shortage, scene: Scene): string =>
  `${exact(need)} of ${scene.resource(resource)}, and ${exact(left)} is left`;

/** `subject` is what is tried: "Tent", or "the pair". */
export function fitQuestion(
  subject: string,
  shortage: Shortage | null | undefined,
  scene: Scene,
): Question {
  return {
    prompt: `Next comes ${subject}. Does it fit in what is left?`,
    options: ["It fits", "It does not fit"],
    right: shortage ? 1 : 0,
    why: shortage
      ? `It needs ${shortageText(shortage, scene)}.`
      : "Every resource has room for it.",
  };
}
