/** AS3 sources of any size, with what game code has: hierarchies, statics, closures, untyped values and cycles. */

const CLASSES_IN_PACKAGE = 20;
const FAMILY_SIZE = 5;

const packageOf = (index: number): string => `part${Math.floor(index / CLASSES_IN_PACKAGE)}`;

/** The same names recur in every class, as `update` and `draw` do. `suffix` makes a second set in one class. */
function members(index: number, peer: number, suffix: string, overrides: boolean): string {
  const override = overrides ? "override " : "";
  return `
    public static const LIMIT${suffix}:int = ${(index % 90) + 10};
    private var speed${suffix}:Number = 1.5;
    private var items${suffix}:Vector.<int> = new Vector.<int>();
    private var peer${suffix}:Thing${peer};

    /** Moves it on by some frames. */
    ${override}public function update${suffix}(frames:int, label:String = null):int {
      var total:int = 0;
      for (var i:int = 0; i < frames && i < Thing${peer}.LIMIT; i++) {
        total += i * speed${suffix}; // truncates
        if (total > LIMIT${suffix}) items${suffix}.push(total);
        else if (label != null) label += "." + i;
      }
      if (peer${suffix}) total += peer${suffix}.update(frames - 1, label);
      return total;
    }

    ${override}public function get size${suffix}():uint {
      return items${suffix}.length;
    }

    ${override}public function describe${suffix}():String {
      var parts:Array = [];
      var options:Object = { prefix: "item", count: size${suffix} };
      for each (var item:int in items${suffix}) parts.push(options.prefix + item);
      parts.forEach(function (part:String, at:int, all:Array):void {
        if (part.length > 8) all[at] = part.substr(0, 8);
      });
      return parts.join(", ");
    }

    ${override}public function visit${suffix}(visitor:*):void {
      switch (size${suffix} % 3) {
        case 0:
          visitor.update(speed${suffix});
          break;
        default:
          addEventListener(Event.CHANGE, changed${suffix});
      }
    }

    private function changed${suffix}(event:Event):void {
      try {
        peer${suffix} = event.target as Thing${peer};
        update${suffix}(speed${suffix});
      } catch (error:Error) {
        trace(error.message);
      }
    }
`;
}

function classFile(index: number, count: number, body: (peer: number, isDerived: boolean) => string): string {
  const peer = (index * 7 + 3) % count;
  const isDerived = index % FAMILY_SIZE > 0;
  return `package ${packageOf(index)} {
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import ${packageOf(peer)}.Thing${peer};

  public class Thing${index} extends ${isDerived ? `Thing${index - 1}` : "EventDispatcher"} {
    public function Thing${index}() {
      speed *= 2;
    }
${body(peer, isDerived)}  }
}
`;
}

const lineCount = (text: string): number => text.split("\n").length - 1;

/** Small classes, by path. */
export function manyFiles(lines: number): Record<string, string> {
  const file = (index: number, count: number): string =>
    classFile(index, count, (peer, isDerived) => members(index, peer, "", isDerived));
  const count = Math.ceil(lines / lineCount(file(0, 1)));
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${packageOf(index)}/Thing${index}.as`, file(index, count)]),
  );
}

/** One class, by its path. */
export function oneLongFile(lines: number): Record<string, string> {
  const count = Math.ceil(lines / lineCount(members(0, 0, "", false)));
  const sets = Array.from({ length: count }, (_, index) => members(index, 0, index === 0 ? "" : `${index}`, false));
  return { [`${packageOf(0)}/Thing0.as`]: classFile(0, 1, () => sets.join("")) };
}
