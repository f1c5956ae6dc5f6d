// GtkBuilder reads numbers as C does: from the start of the text, as far as it makes sense.

export interface LeadingNumber {
  readonly value: number;
  /** What follows the number, and is passed over. */
  readonly rest: string;
}

const INTEGER = /^\s*([+-]?)(?:0x([\da-f]+)|(0[0-7]*)|(\d+))/i;
const DECIMAL = /^\s*([+-]?)(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;

function leading([whole, sign]: RegExpExecArray, magnitude: number, text: string): LeadingNumber {
  return { value: sign === "-" ? 0 - magnitude : magnitude, rest: text.slice(whole.length).trim() };
}

/** `0x` starts a hexadecimal number, and `0` an octal one. */
export function leadingInteger(text: string): LeadingNumber | undefined {
  const match = INTEGER.exec(text);
  if (!match) return undefined;
  const [, , hexadecimal, octal, decimal] = match;
  const magnitude = hexadecimal ? Number(`0x${hexadecimal}`) : Number(octal ? `0o${octal}` : decimal);
  return leading(match, magnitude, text);
}

export function leadingDecimal(text: string): LeadingNumber | undefined {
  const match = DECIMAL.exec(text);
  return match && Number.isFinite(Number(match[2])) ? leading(match, Number(match[2]), text) : undefined;
}
