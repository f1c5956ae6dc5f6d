import type { Command } from "commander";
import { declareExplain } from "./explain.ts";
import { declareRender } from "./render.ts";
import { declareRunCommands } from "./run.ts";

/** Each entry declares one command's flags, and imports the code behind it only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [declareRunCommands, declareRender, declareExplain];
