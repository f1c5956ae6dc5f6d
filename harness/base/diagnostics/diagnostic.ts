/** A place in a file. Lines and columns count from 1. */
export interface Position {
  /** An absolute path, or a name in angle brackets for text that is in no file. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type Severity = "error" | "warning" | "notice";

/** A finding about a theme or a scene. An error makes a command exit with 1; the others only print. */
export interface Diagnostic {
  /** A stable kebab-case name for the kind of finding, such as `missing-image`. */
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly at?: Position | undefined;
  /** The lines that another program printed about it. */
  readonly output?: readonly string[] | undefined;
  /** Set on a run's warning or notice that came with the change under test. */
  readonly new?: true | undefined;
}

export type Report = (diagnostic: Diagnostic) => void;

/** Keeps diagnostics in the order reported, each once. */
export class Diagnostics {
  readonly #seen = new Map<string, Diagnostic>();

  /** Returns whether the diagnostic is new. */
  readonly report = (diagnostic: Diagnostic): boolean => {
    const { rule, message, at } = diagnostic;
    const key = JSON.stringify([rule, message, at?.file, at?.line, at?.column]);
    if (this.#seen.has(key)) return false;
    this.#seen.set(key, diagnostic);
    return true;
  };

  get all(): Diagnostic[] {
    return [...this.#seen.values()];
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === "error");
  }
}

/** Input that cannot be used. It is shown as a message, never as a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly at: Position | undefined;
  readonly output: Diagnostic["output"];

  constructor(message: string, at?: Position, output?: readonly string[]) {
    super(message);
    this.at = at;
    this.output = output;
  }

  toDiagnostic(): Diagnostic {
    const { message, at, output } = this;
    return { rule: "bad-input", severity: "error", message, at, ...(output && { output }) };
  }
}
