import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { invoke } from "../../as3/functions/invoke.js";
import { Error } from "../../as3/toplevel/Error.js";
import { activePlayer, currentPlayer } from "../../player/current.js";
import { fromPage, toPage } from "../../player/page/marshal.js";
import type { Player } from "../../player/Player.js";

function playerInPage(): Player {
  return ExternalInterface.available ? currentPlayer() : throwError(2067);
}

/** The function that a dotted name leads to. Any other text is a script, such as `function () { ... }`, as in Flash. */
function pageFunction(name: string): (...args: any[]) => any {
  if (!/^[\w$]+(\.[\w$]+)*$/.test(name)) return new Function(`return (${name})(...arguments);`) as () => any;
  const path = name.split(".");
  const method = path.pop();
  return (...args) => path.reduce((owner: any, key) => owner[key], globalThis)[method](...args);
}

/** Calls between the program and its page. Callbacks become methods of the element that the program is mounted in. */
export class ExternalInterface {
  static marshallExceptions: boolean = false;

  static get available(): boolean {
    return activePlayer()?.host.headless === false;
  }

  static get objectID(): string {
    return activePlayer()?.host.element?.id || null;
  }

  static call(functionName: string, ...args: any[]): any {
    playerInPage();
    try {
      return fromPage(pageFunction(functionName)(...args.map(toPage)));
    } catch (error) {
      if (ExternalInterface.marshallExceptions) throw new Error(String(error));
      return null;
    }
  }

  static addCallback(functionName: string, closure: Function): void {
    const player = playerInPage();
    const { element } = player.host;
    if (!closure) return void Reflect.deleteProperty(element, functionName);

    const callback = (...args: any[]): any => {
      let outcome = (): any => undefined;
      player.run(() => {
        try {
          const result = toPage(invoke(closure, undefined, args.map(fromPage)));
          outcome = () => result;
        } catch (error) {
          if (!ExternalInterface.marshallExceptions) throw error;
          outcome = () => {
            throw error;
          };
        }
      });
      return outcome();
    };
    Object.defineProperty(element, functionName, { value: callback, configurable: true });
    player.onStop(() => Reflect.deleteProperty(element, functionName));
  }

  static {
    declareClass(this, "flash.external::ExternalInterface", { final: true });
  }
}
