import { declareClass } from "../../as3/classes/declareClass.js";

export class H264Level {
  static readonly LEVEL_1: string = "1";
  static readonly LEVEL_1B: string = "1b";
  static readonly LEVEL_1_1: string = "1.1";
  static readonly LEVEL_1_2: string = "1.2";
  static readonly LEVEL_1_3: string = "1.3";
  static readonly LEVEL_2: string = "2";
  static readonly LEVEL_2_1: string = "2.1";
  static readonly LEVEL_2_2: string = "2.2";
  static readonly LEVEL_3: string = "3";
  static readonly LEVEL_3_1: string = "3.1";
  static readonly LEVEL_3_2: string = "3.2";
  static readonly LEVEL_4: string = "4";
  static readonly LEVEL_4_1: string = "4.1";
  static readonly LEVEL_4_2: string = "4.2";
  static readonly LEVEL_5: string = "5";
  static readonly LEVEL_5_1: string = "5.1";

  static {
    declareClass(this, "flash.media::H264Level", { final: true });
  }
}
