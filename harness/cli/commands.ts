import type { Command } from "commander";
import { declareRender } from "./render.ts";

/** Each entry declares one command's flags, and imports the code behind it only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [declareRender];
