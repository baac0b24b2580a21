/** A map by package and name. It saves building a dotted name for each of the many lookups. */
export class PackageTable<T> {
  private readonly packages = new Map<string, Map<string, T>>();

  get(packageName: string, name: string): T | undefined {
    return this.packages.get(packageName)?.get(name);
  }

  set(packageName: string, name: string, value: T): T {
    const names = this.packages.get(packageName);
    if (names) names.set(name, value);
    else this.packages.set(packageName, new Map([[name, value]]));
    return value;
  }

  delete(packageName: string, name: string): void {
    this.packages.get(packageName)?.delete(name);
  }

  values(): T[] {
    return [...this.packages.values()].flatMap((names) => [...names.values()]);
  }

  keys(): [packageName: string, name: string][] {
    return [...this.packages].flatMap(([packageName, names]) =>
      [...names.keys()].map((name): [string, string] => [packageName, name]),
    );
  }
}
