import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mutated } from "./mutate.ts";
import { isRefusal, TARGETS } from "./targets.ts";

for (const [name, { samples, feed, draws }] of Object.entries(TARGETS)) {
  test(`${name}: a mutated input is taken or clearly refused`, async () => {
    const sound = await samples();
    let taken = 0;
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      try {
        await feed(mutated(sound, seed), draws && seed % 20 === 0);
        taken++;
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
    assert.ok(taken > 0, "no input got past the parser's first checks");
  });
}

test("a seed always gives the same input, and seldom the sample", () => {
  const samples = [{ text: 'style "a" {\n  xthickness = 2\n}\n' }];
  const inputs = () => Array.from({ length: 100 }, (_, seed) => mutated(samples, seed).toString("latin1"));
  assert.equal(inputs(), inputs());
  assert.ok(new Set(inputs()).size > 70);
});

test.run();
