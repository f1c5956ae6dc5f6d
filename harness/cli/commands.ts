import type { Command } from "commander";

/** Each entry declares one command's flags, and imports the code behind it only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [];
