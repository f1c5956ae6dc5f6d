// Goes through the statements in the order in which they ran, and works out where each got its values from.
import { remember } from "../../../base/cache/remember.ts";
import { type Argument, argumentsOf, calleeOf, type References, referencesOf, stemOf } from "./references.ts";
import { assignedBy, isCallable, isControl, namesIn, type Statement } from "./statements.ts";

/** One run of a statement. A mixin or a function takes a step each time that it is called. */
export interface Step {
  readonly statement: Statement;
  /** The assignments, arguments and `@return`s whose values it used. */
  readonly inputs: Step[];
  /** What made it run: the block that it stands in, a call, or the import of its file. */
  readonly context: Step | undefined;
  /** What an assignment at the top of a file came to. */
  readonly value?: string | undefined;
}

/** A block that is running, with the step that gave each of its variables its value. */
interface Block {
  readonly step: Step;
  readonly variables: Map<string, Step>;
  readonly outer: Block | undefined;
}

/** A step that may call something. */
interface Caller {
  readonly step: Step;
  readonly block: Block | undefined;
  /** The `@return`s of the functions that it has called. */
  readonly results: Step[];
}

class Replay {
  /** The latest run of each block. */
  readonly #blocks = new Map<Statement, Block>();
  /** The latest step that names each mixin, function and file. */
  readonly #callers = new Map<string, Caller>();
  /** Whom each running function returns to. */
  readonly #returnsTo = new Map<Step, Caller>();
  /** Each global variable's assignments, the latest last. Modules may have variables of one name. */
  readonly #globals = new Map<string, Step[]>();
  readonly #definitions: ReadonlyMap<string, Statement>;

  constructor(ran: readonly Statement[]) {
    this.#definitions = new Map([...new Set(ran)].filter(isCallable).map((each) => [calleeOf(each), each]));
  }

  take(statement: Statement, value: string | undefined): Step {
    const { kind, head, parent, at } = statement;
    const block = parent && this.#blocks.get(parent.firstBranch ?? parent);
    if (isCallable(statement)) return this.#enter(statement, block);
    const references = referencesOf(statement);
    // An include's arguments count only for the lines that use them.
    const inputs = kind === "@include" ? [] : this.#valuesOf(references, block);
    const context = block?.step ?? this.#callers.get(`file ${stemOf(at.file)}`)?.step;
    const step: Step = { statement, inputs, context, value };
    const caller = { step, block, results: kind === "@include" ? [] : inputs };
    for (const callee of references.callees) this.#expectCall(callee, caller);
    if (kind === "assignment") this.#assign(step, block);
    if (kind === "@return") this.#return(step, block);
    if (kind === "@use" || kind === "@forward") {
      for (const name of namesIn(head, /\$[\w-]+(?=\s*:)/g)) remember(this.#globals, name, () => []).push(step);
    }
    if (statement.inside !== undefined) {
      const own = /^@(?:each|for)$/.test(kind) ? namesIn(head.split(/\s(?:in|from)\b/)[0] ?? "", /\$[\w-]+/g) : [];
      this.#blocks.set(statement, { step, variables: new Map(own.map((name) => [name, step])), outer: block });
    }
    return step;
  }

  /** The defaults of a callee's parameters are computed before its own step, and may call functions too. */
  #expectCall(callee: string, caller: Caller): void {
    const definition = this.#definitions.get(callee);
    for (const each of [callee, ...(definition ? referencesOf(definition).callees : [])])
      this.#callers.set(each, caller);
  }

  #enter(statement: Statement, outer: Block | undefined): Step {
    const callee = calleeOf(statement);
    const caller = this.#callers.get(callee);
    const step: Step = { statement, inputs: [], context: caller?.step };
    const block: Block = { step, variables: new Map(), outer };
    const calls = caller ? argumentsOf(caller.step.statement, callee) : [];
    const valuesOf = (argument: Argument, scope: Block | undefined): Step[] => [
      ...this.#valuesOf(argument, scope),
      ...(argument.callees.length > 0 ? (caller?.results ?? []) : []),
    ];
    for (const [index, parameter] of (argumentsOf(statement, callee)[0] ?? []).entries()) {
      const name = parameter.name ?? parameter.variables[0] ?? "";
      const isRest = statement.head.includes("...") && index === (argumentsOf(statement, callee)[0]?.length ?? 0) - 1;
      const given = calls.flatMap((call) =>
        call.filter((each, place) => each.name === name || (!each.name && (isRest ? place >= index : place === index))),
      );
      const [source, inputs] =
        caller && given.length > 0
          ? [caller.step, given.flatMap((each) => valuesOf(each, caller.block))]
          : [step, parameter.name ? valuesOf(parameter, block) : []];
      block.variables.set(name, { statement: source.statement, inputs, context: undefined });
    }
    this.#blocks.set(statement, block);
    if (caller) this.#returnsTo.set(step, caller);
    return step;
  }

  #return(step: Step, block: Block | undefined): void {
    if (block && !isCallable(block.step.statement)) this.#return(step, block.outer);
    else if (block) this.#returnsTo.get(block.step)?.results.push(step);
  }

  #assign(step: Step, block: Block | undefined): void {
    const { head } = step.statement;
    const name = assignedBy(step.statement);
    const earlier = head.includes("!default") ? this.#lookUp(name, block) : undefined;
    if (earlier && !/:\s*null\b/.test(earlier.statement.head) && !this.#isOfOtherModule(earlier, step)) return;
    const owner = head.includes("!global") || !head.startsWith("$") ? undefined : ownerOf(name, block);
    if (owner) owner.variables.set(name, step);
    else remember(this.#globals, name, () => []).push(step);
  }

  /** Two modules' variables of one name have nothing to do with each other. */
  #isOfOtherModule({ statement, context }: Step, step: Step): boolean {
    const isModule = context?.statement.kind === "@use" && step.context?.statement.kind === "@use";
    return isModule && statement.kind === "assignment" && statement.at.file !== step.statement.at.file;
  }

  #valuesOf({ variables }: References, block: Block | undefined): Step[] {
    return variables.flatMap((name) => this.#lookUp(name, block) ?? []);
  }

  #lookUp(variable: string, block: Block | undefined): Step | undefined {
    const [name = "", module] = variable.split(".").reverse();
    const local = module === undefined ? holderOf(name, block)?.variables.get(name) : undefined;
    const globals = this.#globals.get(name) ?? [];
    const inModule = module && globals.findLast(({ statement }) => stemOf(statement.at.file) === module);
    return local ?? (inModule || globals.at(-1));
  }
}

function holderOf(name: string, block: Block | undefined): Block | undefined {
  return block && (block.variables.has(name) ? block : holderOf(name, block.outer));
}

/** The block whose variable an assignment sets. None for a global one. */
function ownerOf(name: string, block: Block | undefined): Block | undefined {
  return holderOf(name, block) ?? (block && isControl(block.step.statement) ? ownerOf(name, block.outer) : block);
}

/** `values` has those of the assignments at the top, by their place in `ran`. */
export function replay(ran: readonly Statement[], values: ReadonlyMap<number, string>): Step[] {
  const state = new Replay(ran);
  return ran.map((statement, index) => state.take(statement, values.get(index)));
}
