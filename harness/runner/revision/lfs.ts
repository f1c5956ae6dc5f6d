import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { threadId } from "node:worker_threads";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { git } from "../../base/files/git.ts";
import { withSettings } from "./checkout.ts";
import type { Checkout } from "./revision.ts";

function isPointerTo(pointer: Buffer, content: Buffer): boolean {
  return pointer.includes(`oid sha256:${createHash("sha256").update(content).digest("hex")}`);
}

/** Puts the file in place of its pointer. One that has not changed since comes from the work tree, with no download. */
function fetchFile({ top, copy, env }: Checkout, name: string): void {
  const [pointer, today] = [readOrNothing(join(copy, name)), readOrNothing(join(top, name))];
  if (pointer && today?.equals(pointer)) return;
  // Other threads may be reading the file, so it is made elsewhere.
  const folder = join(copy, ".git", `fetched-${threadId}`);
  const fetched = join(folder, name);
  mkdirSync(dirname(fetched), { recursive: true });
  if (pointer && today && isPointerTo(pointer, today)) writeFileSync(fetched, today);
  else {
    const args = [...withSettings(), "checkout-index", "--force", `--prefix=${folder}${sep}`, "--", name];
    const outcome = git(top, args, { env: { ...env, GIT_LFS_SKIP_SMUDGE: "0" } });
    if (outcome instanceof Error) {
      throw new InputError(`Git LFS cannot fetch the earlier ${displayPath(join(top, name))}: ${outcome.message}`);
    }
  }
  renameSync(fetched, join(copy, name));
}

/** The files of a revision that Git LFS holds. Each is fetched when it is first needed. */
export class LfsFiles {
  readonly #pending: Map<string, () => void>;

  constructor(checkouts: readonly Checkout[]) {
    this.#pending = new Map(
      checkouts.flatMap((each) => each.inLfs.map((name) => [join(each.copy, name), () => fetchFile(each, name)])),
    );
  }

  /** The real paths in the copy that are still pointers. */
  get pending(): string[] {
    return [...this.#pending.keys()];
  }

  /** Does nothing for a path that is not among `pending`. */
  fetch(path: string): void {
    this.#pending.get(path)?.();
    this.#pending.delete(path);
  }
}
