import type { ClassDefinition, Program } from "../semantics/model.js";
import { factsOf } from "./facts.js";
import { walk } from "./walk.js";

/**
 * The classes whose file's script code can wait for the class's first use, as it does in Flash. JavaScript shows no
 * use but `new` and a static member's, so a class that other files name in any other way has its script run at load.
 */
export function classesWithLateScripts({ units }: Program): Set<ClassDefinition> {
  const candidates = new Set<ClassDefinition>();
  for (const unit of units.filter((each) => factsOf(each).hasScript)) {
    const [main, other] = unit.definitions.filter(({ home }) => home === "package");
    if (main?.kind === "class" && !main.isInterface && !other) candidates.add(main);
  }
  const used = new Set<ClassDefinition>();
  const users = units.filter(({ dependencies }) => [...candidates].some(({ unit }) => dependencies.has(unit!)));
  for (const unit of users) {
    walk(unit.tree, (node, parent) => {
      const named = node.kind === "Identifier" || node.kind === "Member" ? node.definition : undefined;
      if (named?.kind === "class" && named.unit !== unit) {
        const isMade = parent?.kind === "New" && parent.callee === node;
        const isRead = parent?.kind === "Member" && parent.definition?.home === "static" && !parent.constant;
        if (isMade || isRead) used.add(named);
        else candidates.delete(named);
      }
      return true;
    });
  }
  return new Set([...candidates].filter((each) => used.has(each)));
}
