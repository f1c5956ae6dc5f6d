import type { Command } from "commander";
import { declareComment } from "./comment.ts";
import { declareCoverage } from "./coverage.ts";
import { declareExplain } from "./explain.ts";
import { declareInit } from "./init.ts";
import { declareLint } from "./lint.ts";
import { declareParity } from "./parity.ts";
import { declareRender } from "./render.ts";
import { declareReviewCommands } from "./review.ts";
import { declareRunCommands } from "./run.ts";

/** Each entry declares one command's flags, and imports the code behind it only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  declareRunCommands,
  declareReviewCommands,
  declareInit,
  declareComment,
  declareRender,
  declareExplain,
  declareLint,
  declareCoverage,
  declareParity,
];
