import type { Step } from "@wasm";
import type { View } from "./view";
import "./pictures.css";

export type AnyView = View<Step["frame"]>;

const views = import.meta.glob<AnyView>("./*/view.tsx", { eager: true, import: "default" });

/** The view in the folder that has the name of the step's picture. */
export function viewOf({ picture }: Step): AnyView {
  const view = views[`./${picture}/view.tsx`];
  if (!view) throw new Error(`There is no picture named ${picture}.`);
  return view;
}
