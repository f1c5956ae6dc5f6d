export const NASTY = '</script><img src=x onerror="throw 1"> @name|x `a` ]]> %0A\u0007';

export function cause(fields = {}) {
  const values = { property: "bg_color", before: "#000000", after: "#ffffff" };
  return { kind: "changed", file: "gtk-2.0/gtkrc", line: 12, ...values, ...fields };
}

export function shot(name, status, fields = {}) {
  const [theme, scene] = name.split("/");
  return {
    name,
    theme,
    scene: scene.replace(/(?<=.)@.*/, ""),
    status,
    pixels: status === "changed" ? 4 : 0,
    causes: [],
    ...fields,
  };
}

export function results(shots, diagnostics = []) {
  return { version: 1, themeshot: "1.0.0", command: "test", shots, diagnostics };
}
