import { createReadStream, createWriteStream, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { cacheFolder } from "../../base/files/cache-folder.ts";
import { onExit } from "../../base/files/on-exit.ts";

const CHUNK_BYTES = 2 ** 21;

function packageFolder(): string | undefined {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  try {
    return join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "..", "..");
  } catch {
    return undefined; // It is an optional dependency.
  }
}

/** The package's own unpacker writes straight to a shared path, where a second process would run half a file. */
async function unpack(archive: string, executable: string): Promise<void> {
  const partial = `${executable}.${process.pid}.partial`;
  const discard = onExit(() => rmSync(partial, { force: true }));
  try {
    await pipeline(
      createReadStream(archive, { highWaterMark: CHUNK_BYTES }),
      createBrotliDecompress({ chunkSize: CHUNK_BYTES }),
      createWriteStream(partial, { mode: 0o700, flush: true }),
    );
    renameSync(partial, executable);
  } catch (error) {
    throw new FatalError(`cannot unpack the browser to ${executable}: ${(error as Error).message}`);
  } finally {
    discard();
  }
}

/** The pinned Chromium that comes with the package on Linux x64, unpacked on first use. */
export async function bundledBrowser(): Promise<string | undefined> {
  const folder = packageFolder();
  if (!folder) return undefined;
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const executable = join(cacheFolder(), `chromium-${version}`);
  if (!existsSync(executable)) await unpack(join(folder, "bin", "chromium.br"), executable);
  return executable;
}
