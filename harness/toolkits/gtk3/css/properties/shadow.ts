import { atItemEnd, constant, listOf, type Parse, type SheetReader, type Specified } from "../specified.ts";
import type { Shadow } from "../values.ts";
import { foreignSyntaxAt } from "../web.ts";
import { MARGIN, PADDING } from "./border.ts";
import { asColor, CURRENT_COLOR, parseColor } from "./color.ts";
import { compute, pixels, type Quantity, readQuantity, seesQuantity, tryQuantity } from "./quantity.ts";

type Measures = Record<"x" | "y" | "blur" | "spread", Quantity>;

function readMeasures(reader: SheetReader, ofBox: boolean): Measures {
  const [x, y] = [readQuantity(reader, MARGIN), readQuantity(reader, MARGIN)];
  const blur = tryQuantity(reader, PADDING) ?? pixels(0);
  return { x, y, blur, spread: (ofBox && tryQuantity(reader, MARGIN)) || pixels(0) };
}

function dropSilently(reader: SheetReader): never {
  const fault = atItemEnd(reader) ? "this shadow lacks its offsets" : `${reader.found} does not belong in this shadow`;
  const reason = foreignSyntaxAt(reader.text, reader.offset) ?? fault;
  reader.report("notice", "css-ignored-value", `${reason}; GTK drops the declaration without a word`);
  reader.giveUp();
}

function readShadow(reader: SheetReader, ofBox: boolean): Specified<Shadow> {
  let inset = ofBox && reader.accept("inset");
  let measures: Measures | undefined;
  let color: ReturnType<typeof parseColor> | undefined;
  while (!measures || !atItemEnd(reader)) {
    if (!measures && seesQuantity(reader)) measures = readMeasures(reader, ofBox);
    else if (ofBox && !inset && reader.sees("inset")) {
      if (!measures) dropSilently(reader);
      inset = reader.accept("inset");
      break;
    } else color = color ? dropSilently(reader) : parseColor(reader);
  }
  const [written, writtenColor] = [measures, color ?? asColor(CURRENT_COLOR)];
  return (scope) => {
    const [x, y] = [compute(written.x, scope), compute(written.y, scope)];
    const [blur, spread, tint] = [compute(written.blur, scope), compute(written.spread, scope), writtenColor(scope)];
    const shown = [x, y, blur, spread].slice(0, spread.value.px ? 4 : blur.value.px ? 3 : 2);
    return {
      value: { x: x.value.px, y: y.value.px, blur: blur.value.px, spread: spread.value.px, inset, color: tint.value },
      text: `${shown.map(({ text }) => text).join(" ")} ${tint.text}${inset ? " inset" : ""}`,
    };
  };
}

function shadows(ofBox: boolean): Parse<readonly Shadow[]> {
  const parseList = listOf((reader) => readShadow(reader, ofBox));
  return (reader) => (reader.accept("none") ? constant([], "none") : parseList(reader));
}

export const parseBoxShadows = shadows(true);
export const parseTextShadows = shadows(false);
