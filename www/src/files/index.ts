import { scenario } from "../state/document";
import { download } from "../ui/download";

export function pickFile(): void {}

export function openText(_text: string): void {}

export function saveAs(_format: "json" | "csv" | "lp"): void {
  download(scenario.peek().instance.title, ".json", JSON.stringify(scenario.peek()));
}

export function FileHost(): null {
  return null;
}
