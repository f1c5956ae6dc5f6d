import { execFile } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../../harness/base/files/package.ts";
import { folderWith } from "../../../support/render.ts";

/** Stand-ins for the installers, which need a network. Only once npm has been given a file is there a themeshot. */
export function installers() {
  const bin = folderWith({
    "apt-get": "#!/bin/sh\n",
    npm: `#!/bin/sh\n[ "$1 $2" = "install --global" ] && [ -f "$3" ] && ln -s "${PACKAGE_ROOT}/dist/cli.js" "\${0%/*}/themeshot"\n`,
  });
  for (const name of ["apt-get", "npm"]) chmodSync(join(bin, name), 0o755);
  return `${bin}:${process.env.PATH}`;
}

/** Runs a script as both platforms do, with `bash -e`. It inherits nothing that names a real service or a token. */
export function runScript(script, cwd, variables) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(GITHUB_|GH_|CI_|GIT_|FORCE_COLOR)/.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  return new Promise((resolve) => {
    execFile("bash", ["-e", "-c", `exec 2>&1\n${script}`], { cwd, env }, (error, log) => resolve({ ok: !error, log }));
  });
}
