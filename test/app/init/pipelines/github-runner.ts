import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { parse } from "yaml";
import { folderWith } from "../../../support/render.ts";
import { installers, runScript } from "./shell.ts";

/** What the actions do, as far as the workflows depend on it. Each returns its outputs, or throws. */
const ACTIONS = {
  "actions/checkout@v7": ({ "fetch-depth": depth = 1 }, { hub, ref, workspace }) => {
    for (const step of [["init"], ["fetch", `--depth=${depth}`, hub.remote, ref], ["checkout", "FETCH_HEAD"]])
      execFileSync("git", step, { cwd: workspace, stdio: "pipe" });
  },
  "actions/setup-node@v7": () => undefined,
  "actions/upload-artifact@v7": ({ name, path, archive = true }, { hub, id }) => {
    if (!existsSync(path)) return undefined;
    if (!archive && !statSync(path).isFile()) throw new Error("only one file can go unzipped");
    return { "artifact-url": hub.addArtifact(id, archive ? name : basename(path), path) };
  },
  "actions/download-artifact@v8": ({ name, path, "run-id": id }, { hub }) =>
    cpSync(hub.artifact(Number(id), name).path, path, { recursive: true }),
};

/** Evaluates with GitHub's own library. */
function evaluate(expression, contexts, hasFailed) {
  const statuses = { success: !hasFailed, failure: hasFailed, cancelled: false };
  const functions = Object.entries(statuses).map(([name, value]) => ({
    ...{ name, minArgs: 0, maxArgs: 0 },
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const byName = new Map(functions.map((each) => [each.name, each]));
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver), byName).evaluate().coerceString();
}

/** Runs a workflow's one job on this machine, with a `MockGithub` as the service. */
export async function runWorkflow(text, { hub, id, ref, eventName, event = {} }) {
  const { jobs, defaults } = parse(text);
  const [job] = Object.values(jobs);
  const [workspace, temp] = [folderWith(), folderWith({ event: JSON.stringify(event), summary: "" })];
  const contexts = {
    github: { event_name: eventName, event, workspace, token: hub.token },
    runner: { temp },
    steps: {},
  };
  const run = { id, log: "", hasFailed: false, summary: "" };
  const expand = (value) =>
    typeof value === "string"
      ? value.replace(/\$\{\{(.*?)\}\}/g, (_, inner) => evaluate(inner, contexts, run.hasFailed))
      : value;
  const expandAll = (fields = {}) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, expand(value)]));
  const isWanted = ({ if: condition = "true" }) => {
    const inner = condition.replace(/^\$\{\{|\}\}$/g, "");
    const whole = /(success|failure|cancelled)\(/.test(inner) ? inner : `success() && (${inner})`;
    return evaluate(whole, contexts, run.hasFailed) === "true";
  };
  const variables = {
    ...hub.variables,
    ...{ PATH: installers(), CI: "true", GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temp },
    ...{ GITHUB_EVENT_NAME: eventName, GITHUB_EVENT_PATH: join(temp, "event") },
    ...{ GITHUB_STEP_SUMMARY: join(temp, "summary"), GITHUB_OUTPUT: join(temp, "output") },
  };
  const useAction = (step) => {
    try {
      return { ok: true, outputs: ACTIONS[step.uses](expandAll(step.with), { hub, id, ref, workspace }) };
    } catch (error) {
      return { ok: false, log: `${error}\n` };
    }
  };
  const runStep = async (step) => {
    writeFileSync(variables.GITHUB_OUTPUT, "");
    const folder = resolve(workspace, expand(step["working-directory"] ?? defaults?.run["working-directory"] ?? "."));
    const outcome = await runScript(expand(step.run), folder, { ...variables, ...expandAll(step.env) });
    const lines = readFileSync(variables.GITHUB_OUTPUT, "utf8").split("\n");
    return { ...outcome, outputs: Object.fromEntries(lines.map((line) => line.split("="))) };
  };
  for (const step of isWanted(job) ? job.steps : []) {
    if (!isWanted(step)) continue;
    const { ok, outputs = {}, log = "" } = step.uses ? useAction(step) : await runStep(step);
    if (step.id) contexts.steps[step.id] = { outputs, outcome: ok ? "success" : "failure" };
    run.log += log;
    run.hasFailed ||= !ok && !step["continue-on-error"];
  }
  return { ...run, summary: readFileSync(variables.GITHUB_STEP_SUMMARY, "utf8") };
}
