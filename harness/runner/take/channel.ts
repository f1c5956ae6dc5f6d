import type { MessagePort, Worker } from "node:worker_threads";
import { InputError, type Position } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";

/** An error loses its class on the way to another thread. */
type SentError = { readonly fatal: boolean; readonly message: string; readonly at: Position | undefined } | Error;

type Message<Question, Answer> = { readonly id: number } & (
  | { readonly question: Question }
  | { readonly answer: Answer }
  | { readonly error: SentError }
);

function send(error: unknown): SentError {
  if (error instanceof InputError) return { fatal: error instanceof FatalError, message: error.message, at: error.at };
  return error instanceof Error ? error : new Error(String(error));
}

function receive(error: SentError): Error {
  return "fatal" in error ? new (error.fatal ? FatalError : InputError)(error.message, error.at) : error;
}

/** One end of a link between two threads, each of which can call one function of the other. */
export class Channel<Question, Answer, TheirQuestion, OurAnswer> {
  readonly #port: MessagePort | Worker;
  readonly #waiting = new Map<number, { resolve(answer: Answer): void; reject(error: Error): void }>();
  #nextId = 0;
  #broken: Error | undefined;

  constructor(port: MessagePort | Worker, respond: (question: TheirQuestion) => Promise<OurAnswer>) {
    this.#port = port;
    port.on("message", (message: Message<TheirQuestion, Answer>) => {
      const { id } = message;
      if ("question" in message) {
        respond(message.question).then(
          (answer) => port.postMessage({ id, answer }),
          (error) => port.postMessage({ id, error: send(error) }),
        );
        return;
      }
      if ("answer" in message) this.#waiting.get(id)?.resolve(message.answer);
      else this.#waiting.get(id)?.reject(receive(message.error));
      this.#waiting.delete(id);
    });
  }

  ask(question: Question): Promise<Answer> {
    if (this.#broken) return Promise.reject(this.#broken);
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#waiting.set(id, { resolve, reject });
      this.#port.postMessage({ id, question });
    });
  }

  /** Fails every question, waiting or yet to come. */
  break(error: Error): void {
    this.#broken ??= error;
    for (const { reject } of this.#waiting.values()) reject(this.#broken);
    this.#waiting.clear();
  }
}
