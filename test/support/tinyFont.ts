const words = (...values) => Buffer.from(Int16Array.from(values).buffer).swap16();
export const zeros = (count) => Array.from({ length: count }, () => 0);

/** Eight units to the em. "a" is a box 2 by 4; "b" is the same box, placed by reference a unit to the right. */
export function tinyFont() {
  const box = Buffer.concat([words(1, ...zeros(4), 3, 0), Buffer.from([1, 1, 1, 1]), words(0, 0, 2, 0, 0, 4, 0, -4)]);
  const reference = words(-1, ...zeros(4), 3, 1, 1, 0);
  const tables = Object.entries({
    head: words(...zeros(9), 8, ...zeros(17)),
    hhea: words(0, 0, 5, -1, ...zeros(13), 3),
    hmtx: words(0, 0, 3, 0, 4, 0),
    cmap: words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 0, 0, 0, 98, -1, 0, 97, -1, -96, 1, 0, 0),
    loca: words(0, 0, box.length / 2, (box.length + reference.length) / 2),
    glyf: Buffer.concat([box, reference]),
    kern: words(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -1),
  });
  let offset = 12 + 16 * tables.length;
  const entries = tables.map(([tag, data]) =>
    Buffer.concat([Buffer.from(tag), words(0, 0, 0, (offset += data.length) - data.length, 0, data.length)]),
  );
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...entries, ...tables.map(([, data]) => data)]);
}
