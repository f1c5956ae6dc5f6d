import { test } from "uvu";
import * as assert from "uvu/assert";
import { rehearse } from "../../../harness/runner/watch/rehearsal.ts";
import { sharedRasterizer } from "../../support/browser.ts";
import { Project, windowUi } from "../../support/project.ts";

test("a rehearsal changes a few shots, and leaves the project as it was", async () => {
  const scenes = Array.from({ length: 30 }, (_, index) => [`scenes/more-${index}.ui`, windowUi(9 + index)]);
  const project = await Project.recorded(Object.fromEntries(scenes));
  const [before, seen] = [project.contents("."), []];
  const request = { command: "test", settings: await project.settings(), rasterizer: sharedRasterizer };
  await rehearse({ ...request, onShot: ({ status }) => seen.push(status) }, 32);
  assert.equal(seen, Array(16).fill("changed"));
  assert.equal(project.contents("."), before);
});

test.run();
