export function checkSvg(svg) {
  if (/NaN|Infinity|undefined/.test(svg.replace(/base64,[^"]*/g, ""))) throw new Error("the SVG has a broken number");
}
