import type { Report } from "../../base/diagnostics/diagnostic.ts";
import type { Read } from "../../model/origin.ts";
import type { Resource } from "./catalog.ts";
import type { Database } from "./database/database.ts";
import type { Entry } from "./database/entry.ts";
import type { Level } from "./database/match.ts";
import { isUnspecified, refusal } from "./values/kinds.ts";

export interface Reader {
  readonly database: Database;
  readonly report: Report;
  record(read: Read): void;
}

/** The resources of one X widget, frame or face. Each one that is asked for and set is recorded, for blame. */
export class Scope {
  readonly path: readonly Level[];
  readonly reader: Reader;

  constructor(reader: Reader, path: readonly Level[]) {
    this.reader = reader;
    this.path = path;
  }

  child(name: string, className: string): Scope {
    return new Scope(this.reader, [...this.path, [name, className]]);
  }

  entry({ name, className }: Resource<unknown>): Entry | undefined {
    const { path } = this.child(name, className);
    const entry = this.reader.database.find(path);
    if (entry)
      this.reader.record({ key: path.map(([word]) => word).join("."), text: entry.value, origin: entry.origin });
    return entry;
  }

  /** Undefined when it is unset, or after reporting a value that cannot be used. */
  get<T>(resource: Resource<T>): T | undefined {
    const entry = this.entry(resource);
    if (!entry || isUnspecified(entry)) return undefined;
    const value = resource.kind.parse(entry.value);
    if (value === undefined) this.reader.report(refusal(resource.kind, entry));
    return value;
  }
}
