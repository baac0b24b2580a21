import { posix } from "node:path";
import * as vm from "node:vm";
import { standaloneUrl } from "../../src/assets/Asset.js";
import type { BuildOptions } from "../../src/compiler/Compiler.js";
import { PROGRAM_MODULE } from "../../src/compiler/entryModules.js";
import type { EmittedModule } from "../../src/emit/emitProgram.js";
import type { Linker } from "../../src/run/Linker.js";
import { createRuntime, type Exports, type Runtime } from "../../src/run/Runtime.js";
import { RUNTIME_PREFIX } from "../../src/semantics/Script.js";

/** Node's own functions return these from the main realm, where `instanceof` has to recognise them. */
const SHARED_GLOBALS = /^(ArrayBuffer|DataView|(Ui|I)nt\d+\w*Array|Float\d+Array|console)$/;

function createRealm(): vm.Context {
  const realm = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (name in realm && !SHARED_GLOBALS.test(name)) continue;
    Object.defineProperty(realm, name, { configurable: true, get: () => Reflect.get(globalThis, name) });
  }
  return realm;
}

/** Runs a program in a realm of its own, so that many can share a process. Needs --experimental-vm-modules. */
export class ContextLinker implements Linker {
  readonly buildOptions: BuildOptions = { target: "js", assetUrl: standaloneUrl };
  private readonly context = createRealm();
  readonly runtime: Runtime = createRuntime(this.context);

  async load(modules: readonly EmittedModule[]): Promise<Exports> {
    const { context } = this;
    const linked = new Map<string, vm.Module>();
    for (const module of modules) {
      const identifier = this.urlOf(module);
      linked.set(identifier, new vm.SourceTextModule(module.code, { context, identifier }));
    }
    const program = linked.get(`/${PROGRAM_MODULE}.js`)!;
    await program.link((specifier, { identifier }) => {
      const isRuntime = specifier.startsWith(RUNTIME_PREFIX);
      const url = isRuntime ? specifier : posix.join(posix.dirname(identifier), specifier);
      if (isRuntime && !linked.has(url)) linked.set(url, this.runtimeModule(url.slice(RUNTIME_PREFIX.length)));
      if (!linked.has(url)) throw new Error(`${identifier} imports ${specifier}, which wasn't emitted.`);
      return linked.get(url)!;
    });
    await program.evaluate();
    return program.namespace;
  }

  urlOf({ modulePath }: EmittedModule): string {
    return `/${modulePath}.js`;
  }

  private runtimeModule(name: string): vm.Module {
    const exports = this.runtime(name);
    const setExports = (): void => Object.entries(exports).forEach(([key, value]) => module.setExport(key, value));
    const module = new vm.SyntheticModule(Object.keys(exports), setExports, { context: this.context });
    return module;
  }
}
