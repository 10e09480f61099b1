/** Hands the person a file, named after a title that may hold anything. */
export function download(title: string | undefined, ending: string, content: BlobPart): void {
  const stem = (title ?? "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = `${stem.slice(0, 60).toLowerCase() || "knapsack"}${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
