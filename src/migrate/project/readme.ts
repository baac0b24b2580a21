import { LIBRARY_MODULE, packageNameOf, REPORT_PAGE, type Outline } from "./Outline.js";

const PROGRAM_COMMANDS = `npm run dev        # plays it in a browser, reloading on change
npm run build      # writes a static site into dist/
npm run typecheck
npm run headless -- --frames 60 --screenshot frame.png   # runs it under Node`;

const LIBRARY_COMMANDS = `npm run build      # writes ES modules and declarations into dist/
npm run dev        # builds the modules again on each change
npm run typecheck
npm run headless   # loads it under Node`;

const TRIMMING = `\`tools/trim\` makes the built site smaller by leaving out methods that no code names. If one is reached all the same,
by a name from a server say, it throws and says so: set \`trimRuntime\` to false in \`vite.config.ts\`.

`;

export function readme(outline: Outline): string {
  const { isLibrary } = outline;
  const name = packageNameOf(outline);
  const title = outline.title.replace(/\s+/g, " ").replace(/[\\`*_<>[\]&#!~|]/g, "\\$&");
  const start = isLibrary
    ? `\`src/${LIBRARY_MODULE}.ts\` exports every public definition. A program that shows the library's display objects
takes \`mount\` from \`${name}/runtime/player/index\`.`
    : `\`app/\` starts the program, and \`app/settings.ts\` has the stage's size, colour, frame rate and flashvars. Files that
the program loads by a relative URL go in \`public/\`.`;
  return `# ${title}

Migrated from ActionScript 3 by as3ts. [The report](${REPORT_PAGE}) lists what to look at. It needs Node 20.19 or later.

\`\`\`sh
npm install
${isLibrary ? LIBRARY_COMMANDS : PROGRAM_COMMANDS}
\`\`\`

\`src/\` has a module for each AS3 file. ${start}

${isLibrary ? "" : TRIMMING}\`runtime/\` is the part of the Flash API that the code uses, imported as \`#runtime\` and \`#flash/...\`. It is yours to
change, under its [licence](runtime/LICENSE).

The last line of each module names a source map, so a debugger shows the original AS3. Delete that line and the \`.map\`
file when you start to edit the module. Import a class through its \`.cycle\` module where one lists it.
`;
}
