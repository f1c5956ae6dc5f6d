import { InputError } from "./diagnostic.ts";

/** A fault of the machine, such as a full disk or no browser. It ends the run, where other errors end one shot. */
export class FatalError extends InputError {}
