import { declareClass } from "../../as3/classes/declareClass.js";

/** No profiler is ever connected, and without one Flash dropped what it was sent. */
export class Telemetry {
  static get connected(): boolean {
    return false;
  }

  static get spanMarker(): number {
    return 0;
  }

  static sendMetric(_metric: string, _value: any): void {}

  static sendSpanMetric(_metric: string, _startSpanMarker: number, _value: any = null): void {}

  static registerCommandHandler(_commandName: string, _handler: Function): boolean {
    return false;
  }

  static unregisterCommandHandler(_commandName: string): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.profiler::Telemetry", { final: true });
  }
}
