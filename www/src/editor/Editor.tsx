import type { JSX } from "preact";
import { scenario } from "../state/document";
import { counted } from "../ui/numbers";

export function Editor(): JSX.Element {
  return <p>{counted(scenario.value.instance.items.length, "item")}</p>;
}
