import { test } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "../../../support/project.ts";
import { render } from "../../../support/render.ts";

const ui = (type, children = "") => `<interface><object class="${type}" id="top">${children}</object></interface>`;

test("a ready-made dialog is drawn as a plain one, with a warning", async () => {
  const { diagnostics } = await render(ui("GtkAboutDialog"));
  assert.equal(
    diagnostics.map(({ message }) => message),
    ["GtkAboutDialog is drawn as a plain GtkDialog"],
  );
});

test("an assistant is refused by its name, and not for having pages", async () => {
  const pages = '<child><object class="GtkVBox" id="a"/></child><child><object class="GtkVBox" id="b"/></child>';
  assert.is(await failureOf(render(ui("GtkAssistant", pages))), "themeshot cannot draw a GtkAssistant");
});

test.run();
