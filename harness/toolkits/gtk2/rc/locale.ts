/** `ja_JP.UTF-8@x` gives `ja_JP`, then `ja`. */
export function localeSuffixes(locale: string): string[] {
  if (locale === "C" || locale === "POSIX") return [];
  const [full = ""] = locale.split(/[.@]/);
  return [...new Set([full, ...full.split("_", 1)])];
}
