import type { HostStorage } from "../Host.js";

const LONGEST_NAME = 120;

/** Keeps each value in a file of its own. */
export function fileStorage(directory: string): HostStorage {
  const fs = process.getBuiltinModule("node:fs");
  const pathOf = (key: string): string => {
    const readable = key.replace(/[^\w-]+/g, "_").slice(-LONGEST_NAME);
    const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(key).digest("hex").slice(0, 16);
    return `${directory}/${readable}.${hash}`;
  };
  return {
    read: (key) => (fs.existsSync(pathOf(key)) ? fs.readFileSync(pathOf(key), "utf8") : null),
    write(key, value) {
      const partial = `${pathOf(key)}.${process.pid}.partial`;
      fs.mkdirSync(directory, { recursive: true });
      try {
        fs.writeFileSync(partial, value, { flush: true });
        fs.renameSync(partial, pathOf(key));
      } finally {
        fs.rmSync(partial, { force: true });
      }
    },
    remove: (key) => fs.rmSync(pathOf(key), { force: true }),
  };
}

/** Keeps values until the run ends. */
export function memoryStorage(): HostStorage {
  const values = new Map<string, string>();
  return {
    read: (key) => values.get(key) ?? null,
    write: (key, value) => void values.set(key, value),
    remove: (key) => void values.delete(key),
  };
}
