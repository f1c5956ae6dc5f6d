import { STATES, type State } from "../../../model/state.ts";
import type { Reader } from "./reader.ts";

const STATE_WORDS = STATES.map((state) => state.toUpperCase());

/** `NORMAL`, `ACTIVE`… */
export function readState(reader: Reader): State {
  return STATES[STATE_WORDS.indexOf(reader.word(STATE_WORDS))] ?? "normal";
}

/** `[index] =`, where `read` takes the index. */
export function readIndex<T>(reader: Reader, read: (reader: Reader) => T): T {
  reader.expect("[");
  const index = read(reader);
  reader.expect("]");
  reader.expect("=");
  return index;
}
