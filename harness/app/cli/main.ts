#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { VERSION } from "../../base/files/package.ts";
import { COMMANDS } from "./commands.ts";
import { EXIT } from "./exit.ts";

function describeFailure(error: unknown): string {
  if (error instanceof InputError) return formatDiagnostic(error.toDiagnostic());
  if (error instanceof Error && "syscall" in error) return `error: ${error.message}`;
  return `themeshot failed; this is a bug in themeshot.\n${error instanceof Error ? error.stack : error}`;
}

const program = new Command("themeshot")
  .description("Headless screenshot tests for GTK 2 and GTK 3 themes")
  .version(VERSION)
  .exitOverride();
for (const register of COMMANDS) register(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) console.error(describeFailure(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun;
}
