// The picture on the screen as a file that needs no style sheet.
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "font-family",
  "font-size",
  "font-weight",
  "font-style",
  "text-anchor",
  "dominant-baseline",
];
const MARGIN = 12;
const PNG_SCALE = 3;
/** XML 1.0 has no way to write these, and a name may hold them. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Writes what the style sheet gave each element into its copy, as plain attributes. */
function bake(source: Element, copy: Element, inherited?: CSSStyleDeclaration): void {
  const style = getComputedStyle(source);
  for (const name of ["class", "style", "tabindex", "role"]) copy.removeAttribute(name);
  for (const name of PAINT) {
    const value = style.getPropertyValue(name);
    if (value === inherited?.getPropertyValue(name)) copy.removeAttribute(name);
    else copy.setAttribute(name, value);
  }
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (style.display === "none") copy.setAttribute("display", "none");
  if (style.transform !== "none" && !source.hasAttribute("transform")) {
    copy.setAttribute("transform", style.transform);
  }
  for (const [index, child] of [...source.children].entries()) {
    const twin = copy.children[index];
    if (twin) bake(child, twin, style);
  }
}

function standalone(): { text: string; width: number; height: number } {
  const source = document.querySelector<SVGSVGElement>("svg.drawing");
  if (!source) throw new Error("There is no picture on show. Switch the table off first.");
  for (const motion of source.getAnimations({ subtree: true })) motion.cancel();
  const copy = source.cloneNode(true) as SVGSVGElement;
  bake(source, copy);
  const box = source.viewBox.baseVal;
  const [width, height] = [Math.round(box.width + 2 * MARGIN), Math.round(box.height + 2 * MARGIN)];
  const ground = document.createElementNS(source.namespaceURI, "rect");
  const fill = getComputedStyle(source).getPropertyValue("--card").trim();
  const set = (element: Element, attributes: object): void => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  };
  set(ground, { x: -MARGIN, y: -MARGIN, width, height, fill });
  set(copy, { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`, role: "img" });
  copy.prepend(ground);
  return {
    text: new XMLSerializer().serializeToString(copy).replace(NOT_XML, "\ufffd"),
    width,
    height,
  };
}

export const pictureAsSvg = (): string => standalone().text;

export async function pictureAsPng(): Promise<Blob> {
  const { text, width, height } = standalone();
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
