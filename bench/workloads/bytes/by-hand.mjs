function run() {
  const keys = Array.from({ length: 256 }, () => ({}));
  const counts = new Map(keys.map((key) => [key, 0]));
  let hash = 0;
  for (let round = 0; round < 150; round++) {
    const bytes = new Uint8Array(400000),
      view = new DataView(bytes.buffer);
    for (let i = 0; i < 100000; i++) view.setInt32(i * 4, i * 40503 + round);
    for (let i = 0; i < bytes.length; i++) hash = ((hash << 1) | (hash >>> 31)) ^ bytes[i];
    for (let at = 0; at < bytes.length; at += 4) {
      const key = keys[(view.getUint32(at) >>> 8) & 255];
      counts.set(key, counts.get(key) + 1);
    }
  }
  return (hash >>> 0) + counts.get(keys[7]);
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
