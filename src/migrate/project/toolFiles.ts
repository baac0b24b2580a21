/** The files that npm, TypeScript, Vite, prettier and git read. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../util/packageFiles.js";
import { runtimeModuleFile } from "../../compiler/runtimeModules.js";
import { PRINT_WIDTH } from "../format/Formatted.js";
import { LIBRARY_MODULE, packageNameOf, type Outline } from "./Outline.js";
import { TRIMMER_FOLDER } from "./trimmerFiles.js";

/** Under this condition a library's "#" imports lead to its source, and otherwise to what it has built. */
const SOURCE_CONDITION = "as3-source";
const TOOLS = ["@types/node", "typescript", "vite"];
/** Only the headless player loads it, and only to draw. */
const NODE_CANVAS = "@napi-rs/canvas";

export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function toolFiles(
  outline: Outline,
  modules: readonly string[],
  packages: ReadonlySet<string>,
  ownPackages: Record<string, string>,
): [string, string][] {
  return [
    ["package.json", json(packageJson(outline, modules, packages, ownPackages))],
    ["tsconfig.json", json(tsconfig(outline))],
    ["vite.config.ts", viteConfig(outline)],
    [".prettierrc.json", json({ printWidth: PRINT_WIDTH })],
    [".gitignore", "node_modules\ndist\n.headless\n"],
  ];
}

function packageJson(
  outline: Outline,
  modules: readonly string[],
  packages: ReadonlySet<string>,
  ownPackages: Record<string, string>,
): object {
  const { isLibrary } = outline;
  const exports = {
    ".": `./dist/src/${LIBRARY_MODULE}.js`,
    "./runtime/*": "./dist/runtime/*.js",
  };
  const declarations = "tsc --noEmit false --noCheck --declaration --emitDeclarationOnly --rootDir . --outDir dist";
  return {
    name: packageNameOf(outline),
    version: "1.0.0",
    private: true,
    type: "module",
    engines: { node: ">=20.19" },
    scripts: {
      dev: isLibrary ? "vite build --watch" : "vite",
      build: isLibrary ? `vite build && ${declarations}` : "vite build",
      typecheck: "tsc",
      headless: "vite build --ssr app/headless.ts --logLevel error && node --enable-source-maps .headless/headless.js",
    },
    ...(isLibrary && { files: ["dist"], exports }),
    imports: importMap(modules, isLibrary),
    dependencies: { ...versionsOf([...packages].filter((name) => name !== NODE_CANVAS)), ...ownPackages },
    devDependencies: versionsOf([NODE_CANVAS, ...TOOLS]),
  };
}

function importMap(modules: readonly string[], isLibrary: boolean): object {
  const patterns = new Set(modules.map((module) => module.replace(/\/.*/, "/*")));
  const target = (file: string): unknown =>
    isLibrary ? { [SOURCE_CONDITION]: `./${file}.ts`, default: `./dist/${file}.js` } : `./${file}.ts`;
  return Object.fromEntries([...patterns].map((each) => [`#${each}`, target(`runtime/${runtimeModuleFile(each)}`)]));
}

/** The versions that as3ts itself is tested with. */
function versionsOf(names: readonly string[]): Record<string, string> {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
  return Object.fromEntries(names.toSorted().map((name) => [name, dependencies[name] ?? devDependencies[name]]));
}

function tsconfig({ isLibrary }: Outline): object {
  return {
    compilerOptions: {
      target: "ES2022",
      module: "ESNext",
      moduleResolution: "Bundler",
      ...(isLibrary && { customConditions: [SOURCE_CONDITION] }),
      lib: ["ES2023", "DOM", "DOM.Iterable"],
      types: ["node"],
      strict: true,
      strictNullChecks: false,
      erasableSyntaxOnly: true,
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      noEmit: true,
    },
    include: ["app", "src"],
  };
}

function viteConfig({ isLibrary }: Outline): string {
  const imports = isLibrary ? "defaultClientConditions, defaultServerConditions, " : "";
  const forBrowsers = isLibrary
    ? `{
      lib: { entry: ["src/${LIBRARY_MODULE}.ts", "runtime/player/index.ts"], formats: ["es"] },
      rolldownOptions: { external: ["fflate"], output: { ...output, preserveModules: true, preserveModulesRoot: ".", entryFileNames: "[name].js" } },
      minify: false,
      sourcemap: true,
    }`
    : `{ target: "es2022", chunkSizeWarningLimit: 2000, assetsInlineLimit: 0, modulePreload: { polyfill: false }, rolldownOptions: trimRuntime ? {} : { output } }`;
  const resolution = isLibrary
    ? `resolve: { conditions: ["${SOURCE_CONDITION}", ...defaultClientConditions] },
  ssr: { resolve: { conditions: ["${SOURCE_CONDITION}", ...defaultServerConditions] } },`
    : `// Relative addresses let the built page work from any folder of a site.
  base: "./",
  // A missing file is a 404, as the program expects, and not the page again.
  appType: "mpa",`;
  const trimming = isLibrary
    ? ""
    : `import { trim } from "./${TRIMMER_FOLDER}/vitePlugin.js";

// \`npm run build\` leaves out the methods that no code names, and one that is reached all the same throws.
const trimRuntime = true;
`;
  return `import { pathToFileURL } from "node:url";
import { ${imports}defineConfig, type Plugin } from "vite";
${trimming}
/** Under Node, a module reads its embedded files from beside its source. */
const assetsInPlace: Plugin = {
  name: "assets-in-place",
  transform: (code, id) => ({
    code: code.replace(/(?<=new URL\\("[^"]*", )import\\.meta\\.url(?=\\))/g, () => JSON.stringify(pathToFileURL(id))),
    map: null,
  }),
};

// AS3 can see a class's name, as in "[object Rock]".${isLibrary ? "" : " The trimming plugin keeps just those names."}
const output = { keepNames: true };

// \`npm run headless\` is the SSR build.
export default defineConfig(({ isSsrBuild }) => ({
  ${resolution}
  plugins: isSsrBuild ? [assetsInPlace] : ${isLibrary ? "[]" : "trimRuntime ? [trim()] : []"},
  build: isSsrBuild ? { outDir: ".headless", sourcemap: true, copyPublicDir: false, rolldownOptions: { output } } : ${forBrowsers},
}));
`;
}
