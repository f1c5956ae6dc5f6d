const PREFIX = ".gresource.";

/** Where the fields lie: in the file's header, and in a section's. */
const LAYOUTS = {
  32: { table: 0x20, entrySize: 0x2e, count: 0x30, names: 0x32, offset: 0x10, size: 0x14 },
  64: { table: 0x28, entrySize: 0x3a, count: 0x3c, names: 0x3e, offset: 0x18, size: 0x20 },
};

/** The resource bundles in a little-endian ELF library, or undefined if the bytes are no ELF file. */
export function resourceSections(bytes: Buffer): Buffer[] | undefined {
  if (bytes.toString("latin1", 0, 4) !== "\x7fELF") return undefined;
  if (bytes[5] !== 1) throw new RangeError("it is a library for a big-endian machine");
  const layout = LAYOUTS[bytes[4] === 1 ? 32 : 64];
  // A file that may be read is small enough for the low half of each 64-bit field.
  const headerOf = (index: number): number =>
    bytes.readUInt32LE(layout.table) + index * bytes.readUInt16LE(layout.entrySize);
  const startOf = (index: number): number => bytes.readUInt32LE(headerOf(index) + layout.offset);
  const names = startOf(bytes.readUInt16LE(layout.names));
  const sections = new Map<number, Buffer>();
  for (let index = 0; index < bytes.readUInt16LE(layout.count); index++) {
    const [name, start] = [names + bytes.readUInt32LE(headerOf(index)), startOf(index)];
    if (bytes.toString("latin1", name, name + PREFIX.length) !== PREFIX) continue;
    sections.set(start, bytes.subarray(start, start + bytes.readUInt32LE(headerOf(index) + layout.size)));
  }
  if (sections.size === 0) throw new RangeError("the library holds none");
  return [...sections.values()];
}
