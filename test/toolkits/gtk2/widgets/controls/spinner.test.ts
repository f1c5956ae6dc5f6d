import { test } from "uvu";
import * as assert from "uvu/assert";
import { spinner } from "../../../../../harness/app/index.ts";
import { alone } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("a spinner that is too small asks for 12 pixels", async () => {
  const { parts } = await alone(spinner({ widthRequest: 8, heightRequest: 5 }));
  assert.equal(parts, ["GtkSpinner 0,0,12,12"]);
});

test.run();
