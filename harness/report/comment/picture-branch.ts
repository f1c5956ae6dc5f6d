import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { Job } from "./workflow-run.ts";

const BRANCH = "refs/heads/themeshot-pictures";
/** Another pull request's job may push between our fetch and our push. */
const ATTEMPTS = 5;

type Git = (args: readonly string[], input?: string | Buffer) => string;
type NamedPictures = readonly (readonly [name: string, png: Buffer])[];

/** The token goes through the environment, so that it is in no file and on no command line. */
function gitIn(folder: string, { token }: Job): Git {
  const settings = Object.entries({
    "user.name": "github-actions[bot]",
    "user.email": "41898282+github-actions[bot]@users.noreply.github.com",
    "http.extraHeader": `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  });
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  const env = {
    ...process.env,
    ...Object.fromEntries(variables),
    GIT_CONFIG_COUNT: `${settings.length}`,
    GIT_DIR: folder,
  };
  return (args, input) => {
    const { status, stdout, stderr, error } = spawnSync("git", args, { env, input, encoding: "utf8" });
    if (status !== 0) throw new InputError(`git ${args[0]} failed: ${error?.message ?? stderr.trim()}`);
    return stdout.trim();
  };
}

/** Replaces one folder at the branch's tip. */
function pushOnce(git: Git, remote: string, folder: string, tree: string): string {
  const exists = git(["ls-remote", remote, BRANCH]) !== "";
  if (exists) git(["fetch", "--depth=1", remote, BRANCH]);
  const entries = exists ? git(["ls-tree", "FETCH_HEAD"]).split("\n") : [];
  const ours = `040000 tree ${tree}\t${folder}`;
  if (entries.includes(ours)) return git(["rev-parse", "FETCH_HEAD"]);
  const top = git(["mktree"], [...entries.filter((entry) => !entry.endsWith(`\t${folder}`)), ours].join("\n"));
  const commit = git(["commit-tree", top, ...(exists ? ["-p", "FETCH_HEAD"] : []), "-m", `Update ${folder}`]);
  git(["push", remote, `${commit}:${BRANCH}`]);
  return commit;
}

/** Pushes pictures to a folder of a branch that shares no history with the others, and returns the commit that has them. */
export function pushPictures(job: Job, folder: string, pictures: NamedPictures): string {
  const scratch = mkdtempSync(join(tmpdir(), "themeshot-pictures-"));
  const git = gitIn(scratch, job);
  try {
    git(["init", "--bare"]);
    const blobs = pictures.map(([name, png]) => `100644 blob ${git(["hash-object", "-w", "--stdin"], png)}\t${name}`);
    const tree = git(["mktree"], blobs.join("\n"));
    for (let attempt = 1; ; attempt++) {
      try {
        return pushOnce(git, `${job.home}.git`, folder, tree);
      } catch (error) {
        if (attempt === ATTEMPTS) throw error;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
