import { declareClass } from "../../as3/classes/declareClass.js";
import { formatMessage } from "../../as3/toplevel/Error.js";
import { ArgumentError } from "../../as3/toplevel/ArgumentError.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { currentPlayer } from "../../player/current.js";
import { ErrorEvent } from "../events/ErrorEvent.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { notProvided } from "../../as3/errors/notProvided.js";

const NOT_AVAILABLE = 3702;

/**
 * @partial requestContext3D: always fails with an error event, as on a machine without the hardware
 * @partial requestContext3DMatchingProfiles: always fails with an error event, as on a machine without the hardware
 */
export class Stage3D extends EventDispatcher {
  $x = 0;
  $y = 0;
  $visible = true;

  constructor() {
    super();
  }

  get context3D(): any {
    return null;
  }

  get x(): number {
    return this.$x;
  }

  set x(value: number) {
    this.$x = checkedPosition(+value);
  }

  get y(): number {
    return this.$y;
  }

  set y(value: number) {
    this.$y = checkedPosition(+value);
  }

  get visible(): boolean {
    return this.$visible;
  }

  set visible(value: boolean) {
    this.$visible = !!value;
  }

  requestContext3D(_context3DRenderMode: string = "auto", _profile: string = "baseline"): void {
    this.$refuse();
  }

  requestContext3DMatchingProfiles(_profiles: Vector<string>): void {
    this.$refuse();
  }

  $refuse(): void {
    currentPlayer().schedule(() => {
      if (!this.$hasListener(ErrorEvent.ERROR)) throw notProvided("Stage3D's Context3D");
      const text = `Error #${NOT_AVAILABLE}: Context3D not available.`;
      this.$dispatch(new ErrorEvent(ErrorEvent.ERROR, false, false, text, NOT_AVAILABLE));
    });
  }

  static {
    declareClass(this, "flash.display::Stage3D");
  }
}

function checkedPosition(value: number): number {
  if (!(value >= -8192 && value <= 8191)) throw new ArgumentError(formatMessage(2006, []), 2006);
  return value;
}
