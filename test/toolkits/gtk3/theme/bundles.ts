import { deflateSync } from "node:zlib";

function words(numbers, method = "writeUInt32LE") {
  const bytes = Buffer.alloc(numbers.length * 4);
  for (const [index, number] of numbers.entries()) bytes[method](number, index * 4);
  return bytes;
}

/** A .gresource file with `files` by their names in the folder `/org/theme/`. */
export function bundleOf(files, { compressed = false } = {}) {
  const items = [
    { name: "/org/theme/", parent: 0xffffffff, type: "L", value: Buffer.of() },
    ...Object.entries(files).map(([name, text]) => {
      const content = Buffer.from(text);
      const data = compressed ? deflateSync(content) : Buffer.concat([content, Buffer.of(0)]);
      const value = Buffer.concat([words([content.length, Number(compressed)]), data, Buffer.from("\0(uuay)")]);
      return { name, parent: 0, type: "v", value };
    }),
  ];
  const tableEnd = 36 + 24 * items.length;
  let end = tableEnd;
  const table = items.map(({ name, parent, type, value }) => {
    const start = end;
    end += name.length + value.length;
    return words([0, parent, start, name.length | (type.charCodeAt(0) << 16), start + name.length, end]);
  });
  const rest = items.flatMap(({ name, value }) => [Buffer.from(name), value]);
  return Buffer.concat([Buffer.from("GVariant"), words([0, 0, 24, tableEnd, 0, 1, 0]), ...table, ...rest]);
}

/** A 64-bit ELF file whose second section holds `bundle`. */
export function libraryOf(bundle, section = ".gresource.gtk") {
  const names = Buffer.from(`\0${section}\0`);
  const head = Buffer.alloc(3 * 64);
  head.write("\x7fELF\x02\x01", "latin1");
  head.writeUInt32LE(64, 0x28);
  head.writeUInt16LE(64, 0x3a);
  head.writeUInt16LE(2, 0x3c);
  head.writeUInt32LE(head.length, 64 + 0x18);
  head.writeUInt32LE(1, 128);
  head.writeUInt32LE(head.length + names.length, 128 + 0x18);
  head.writeUInt32LE(bundle.length, 128 + 0x20);
  return Buffer.concat([head, names, bundle]);
}

/** A GdkPixdata image from rows of bytes. */
export function pixdataOf(rows, channels) {
  const [stride, width] = [rows[0].length, Math.floor(rows[0].length / channels)];
  const head = words([0, 0x01010000 + channels - 2, stride, width, rows.length], "writeUInt32BE");
  return Buffer.concat([Buffer.from("GdkP"), head, Buffer.from(rows.flat())]);
}
