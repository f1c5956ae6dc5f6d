import { BLACK, WHITE } from "../../../base/color/color.ts";
import { half, largest } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, translate } from "../../../base/geometry/rect.ts";
import { TOOLKIT } from "../catalog.ts";
import { drawBox } from "../drawing/bevels.ts";
import type { Part, Program } from "../drawing/part.ts";
import type { Pen } from "../drawing/pen.ts";
import type { Scope } from "../scope.ts";
import { athenaRelief } from "../values/shades.ts";
import { lucidPen } from "./lucid-look.ts";
import { bordered } from "./shell.ts";

/** The room that a text is given beyond its own size, and where in it the text starts. */
const IN_BUTTON = rect(6, 6, 14, 14);
const IN_MESSAGE = rect(6, 4, 18, 14);
const DISTANCE = 4;
/** Between the left half of the buttons and the right half. */
const DIVIDE = 30;

function label(pen: Pen, scope: Scope, text: string, room: Rect, shadowWidth = 0): Part {
  return {
    width: pen.widthOf(text) + room.width,
    height: pen.lineHeight + room.height,
    draw(canvas, box) {
      const background = scope.get(TOOLKIT.background) ?? WHITE;
      canvas.fillRect(box, background);
      pen.draw(canvas, text, box.x + room.x, box.y + room.y, scope.get(TOOLKIT.foreground) ?? BLACK);
      drawBox(canvas, box, { ...athenaRelief(background), thickness: shadowWidth });
    },
  };
}

function button(pen: Pen, scope: Scope, text: string): Part {
  return bordered(label(pen, scope, text, IN_BUTTON, scope.get(TOOLKIT.shadowWidth) ?? 2), scope, 1);
}

/** The Athena dialog in which a Lucid Emacs asks a question. */
export function lucidDialog(program: Program, question: string, answers: readonly string[]): Part {
  const onRight = half(answers.length);
  const shell = program.scope.child("dialog", "TransientShell");
  const form = shell.child(`Q${answers.length}BR${onRight}`, "Dialog");
  const pen = lucidPen(program, form.child("Dialog", "dialog"));
  const message = label(pen, form.child("label", "Label"), question, IN_MESSAGE);
  const placed: [Part, Rect][] = [[message, rect(DISTANCE, DISTANCE, message.width, message.height)]];
  let x = DISTANCE;
  for (const [index, answer] of answers.entries()) {
    const part = button(pen, form.child(`button${index + 1}`, "Command"), answer);
    if (index === answers.length - onRight) x += DIVIDE - DISTANCE;
    placed.push([part, rect(x, message.height + 2 * DISTANCE, part.width, part.height)]);
    x += part.width + DISTANCE;
  }
  const content: Part = {
    width: largest(placed.map(([, box]) => box.x + box.width)) + DISTANCE,
    height: largest(placed.map(([, box]) => box.y + box.height)) + DISTANCE,
    draw(canvas, box) {
      canvas.fillRect(box, form.get(TOOLKIT.background) ?? WHITE);
      for (const [part, place] of placed) part.draw(canvas, translate(place, box.x, box.y));
    },
  };
  return bordered(content, shell, 1);
}
