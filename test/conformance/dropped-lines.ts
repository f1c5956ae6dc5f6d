// Whether a cause names a line that was dropped from a gtkrc.

const spelling = (text) => text.replaceAll("_", "-").replace(/\s+/g, "");

function enclosingStyle({ lines }, { file, line }) {
  const above = lines.filter((each) => each.file === file && each.line < line);
  return above.map(({ code }) => /^\s*style\s+"([^"]*)"/.exec(code)?.[1]).findLast((name) => name !== undefined);
}

/** A dropped line has no number any more, so the cause must name what it said, and the style that it stood in. */
export function namesOldRule(cause, copy, edit) {
  const code = spelling(edit.code);
  if (code.startsWith("gtk-color-scheme="))
    return cause.kind !== "added" && code.includes(spelling(`${cause.property}:`));
  if (cause.before === null || (cause.style !== undefined && cause.style !== enclosingStyle(copy, edit))) return false;
  if (/^(?:class|widget|widget-class)"/.test(code)) return code === spelling(cause.property + cause.before);
  const [name, value] = code.split("=");
  if (cause.property === "image") return spelling(cause.before).includes(value);
  return [cause.property, `color["${cause.property}"]`].map(spelling).includes(name);
}
