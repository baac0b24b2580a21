import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { activePlayer } from "../../player/current.js";
import { Devices } from "../../player/input/Devices.js";

/**
 * @missing CharCodeStrings, KEYNAME_UPARROW, KEYNAME_DOWNARROW, KEYNAME_LEFTARROW, KEYNAME_RIGHTARROW, KEYNAME_F1
 * @missing KEYNAME_F2, KEYNAME_F3, KEYNAME_F4, KEYNAME_F5, KEYNAME_F6, KEYNAME_F7, KEYNAME_F8, KEYNAME_F9
 * @missing KEYNAME_F10, KEYNAME_F11, KEYNAME_F12, KEYNAME_F13, KEYNAME_F14, KEYNAME_F15, KEYNAME_F16, KEYNAME_F17
 * @missing KEYNAME_F18, KEYNAME_F19, KEYNAME_F20, KEYNAME_F21, KEYNAME_F22, KEYNAME_F23, KEYNAME_F24, KEYNAME_F25
 * @missing KEYNAME_F26, KEYNAME_F27, KEYNAME_F28, KEYNAME_F29, KEYNAME_F30, KEYNAME_F31, KEYNAME_F32, KEYNAME_F33
 * @missing KEYNAME_F34, KEYNAME_F35, KEYNAME_INSERT, KEYNAME_DELETE, KEYNAME_HOME, KEYNAME_BEGIN, KEYNAME_END
 * @missing KEYNAME_PAGEUP, KEYNAME_PAGEDOWN, KEYNAME_PRINTSCREEN, KEYNAME_SCROLLLOCK, KEYNAME_PAUSE, KEYNAME_SYSREQ
 * @missing KEYNAME_BREAK, KEYNAME_RESET, KEYNAME_STOP, KEYNAME_MENU, KEYNAME_USER, KEYNAME_SYSTEM, KEYNAME_PRINT
 * @missing KEYNAME_CLEARLINE, KEYNAME_CLEARDISPLAY, KEYNAME_INSERTLINE, KEYNAME_DELETELINE, KEYNAME_INSERTCHAR
 * @missing KEYNAME_DELETECHAR, KEYNAME_PREV, KEYNAME_NEXT, KEYNAME_SELECT, KEYNAME_EXECUTE, KEYNAME_UNDO
 * @missing KEYNAME_REDO, KEYNAME_FIND, KEYNAME_HELP, KEYNAME_MODESWITCH, KEYNAME_PLAYPAUSE, STRING_UPARROW
 * @missing STRING_DOWNARROW, STRING_LEFTARROW, STRING_RIGHTARROW, STRING_F1, STRING_F2, STRING_F3, STRING_F4
 * @missing STRING_F5, STRING_F6, STRING_F7, STRING_F8, STRING_F9, STRING_F10, STRING_F11, STRING_F12, STRING_F13
 * @missing STRING_F14, STRING_F15, STRING_F16, STRING_F17, STRING_F18, STRING_F19, STRING_F20, STRING_F21
 * @missing STRING_F22, STRING_F23, STRING_F24, STRING_F25, STRING_F26, STRING_F27, STRING_F28, STRING_F29
 * @missing STRING_F30, STRING_F31, STRING_F32, STRING_F33, STRING_F34, STRING_F35, STRING_INSERT, STRING_DELETE
 * @missing STRING_HOME, STRING_BEGIN, STRING_END, STRING_PAGEUP, STRING_PAGEDOWN, STRING_PRINTSCREEN
 * @missing STRING_SCROLLLOCK, STRING_PAUSE, STRING_SYSREQ, STRING_BREAK, STRING_RESET, STRING_STOP, STRING_MENU
 * @missing STRING_USER, STRING_SYSTEM, STRING_PRINT, STRING_CLEARLINE, STRING_CLEARDISPLAY, STRING_INSERTLINE
 * @missing STRING_DELETELINE, STRING_INSERTCHAR, STRING_DELETECHAR, STRING_PREV, STRING_NEXT, STRING_SELECT
 * @missing STRING_EXECUTE, STRING_UNDO, STRING_REDO, STRING_FIND, STRING_HELP, STRING_MODESWITCH
 */
export class Keyboard {
  static readonly BACKSPACE: uint = 8;
  static readonly TAB: uint = 9;
  static readonly ENTER: uint = 13;
  static readonly COMMAND: uint = 15;
  static readonly SHIFT: uint = 16;
  static readonly CONTROL: uint = 17;
  static readonly ALTERNATE: uint = 18;
  static readonly CAPS_LOCK: uint = 20;
  static readonly NUMPAD: uint = 21;
  static readonly ESCAPE: uint = 27;
  static readonly SPACE: uint = 32;
  static readonly PAGE_UP: uint = 33;
  static readonly PAGE_DOWN: uint = 34;
  static readonly END: uint = 35;
  static readonly HOME: uint = 36;
  static readonly LEFT: uint = 37;
  static readonly UP: uint = 38;
  static readonly RIGHT: uint = 39;
  static readonly DOWN: uint = 40;
  static readonly INSERT: uint = 45;
  static readonly DELETE: uint = 46;
  static readonly NUMBER_0: uint = 48;
  static readonly NUMBER_1: uint = 49;
  static readonly NUMBER_2: uint = 50;
  static readonly NUMBER_3: uint = 51;
  static readonly NUMBER_4: uint = 52;
  static readonly NUMBER_5: uint = 53;
  static readonly NUMBER_6: uint = 54;
  static readonly NUMBER_7: uint = 55;
  static readonly NUMBER_8: uint = 56;
  static readonly NUMBER_9: uint = 57;
  static readonly A: uint = 65;
  static readonly B: uint = 66;
  static readonly C: uint = 67;
  static readonly D: uint = 68;
  static readonly E: uint = 69;
  static readonly F: uint = 70;
  static readonly G: uint = 71;
  static readonly H: uint = 72;
  static readonly I: uint = 73;
  static readonly J: uint = 74;
  static readonly K: uint = 75;
  static readonly L: uint = 76;
  static readonly M: uint = 77;
  static readonly N: uint = 78;
  static readonly O: uint = 79;
  static readonly P: uint = 80;
  static readonly Q: uint = 81;
  static readonly R: uint = 82;
  static readonly S: uint = 83;
  static readonly T: uint = 84;
  static readonly U: uint = 85;
  static readonly V: uint = 86;
  static readonly W: uint = 87;
  static readonly X: uint = 88;
  static readonly Y: uint = 89;
  static readonly Z: uint = 90;
  static readonly NUMPAD_0: uint = 96;
  static readonly NUMPAD_1: uint = 97;
  static readonly NUMPAD_2: uint = 98;
  static readonly NUMPAD_3: uint = 99;
  static readonly NUMPAD_4: uint = 100;
  static readonly NUMPAD_5: uint = 101;
  static readonly NUMPAD_6: uint = 102;
  static readonly NUMPAD_7: uint = 103;
  static readonly NUMPAD_8: uint = 104;
  static readonly NUMPAD_9: uint = 105;
  static readonly NUMPAD_MULTIPLY: uint = 106;
  static readonly NUMPAD_ADD: uint = 107;
  static readonly NUMPAD_ENTER: uint = 108;
  static readonly NUMPAD_SUBTRACT: uint = 109;
  static readonly NUMPAD_DECIMAL: uint = 110;
  static readonly NUMPAD_DIVIDE: uint = 111;
  static readonly F1: uint = 112;
  static readonly F2: uint = 113;
  static readonly F3: uint = 114;
  static readonly F4: uint = 115;
  static readonly F5: uint = 116;
  static readonly F6: uint = 117;
  static readonly F7: uint = 118;
  static readonly F8: uint = 119;
  static readonly F9: uint = 120;
  static readonly F10: uint = 121;
  static readonly F11: uint = 122;
  static readonly F12: uint = 123;
  static readonly F13: uint = 124;
  static readonly F14: uint = 125;
  static readonly F15: uint = 126;
  static readonly SEMICOLON: uint = 186;
  static readonly EQUAL: uint = 187;
  static readonly COMMA: uint = 188;
  static readonly MINUS: uint = 189;
  static readonly PERIOD: uint = 190;
  static readonly SLASH: uint = 191;
  static readonly BACKQUOTE: uint = 192;
  static readonly LEFTBRACKET: uint = 219;
  static readonly BACKSLASH: uint = 220;
  static readonly RIGHTBRACKET: uint = 221;
  static readonly QUOTE: uint = 222;
  static readonly RED: uint = 0x1000000;
  static readonly GREEN: uint = 0x1000001;
  static readonly YELLOW: uint = 0x1000002;
  static readonly BLUE: uint = 0x1000003;
  static readonly CHANNEL_UP: uint = 0x1000004;
  static readonly CHANNEL_DOWN: uint = 0x1000005;
  static readonly RECORD: uint = 0x1000006;
  static readonly PLAY: uint = 0x1000007;
  static readonly PAUSE: uint = 0x1000008;
  static readonly STOP: uint = 0x1000009;
  static readonly FAST_FORWARD: uint = 0x100000a;
  static readonly REWIND: uint = 0x100000b;
  static readonly SKIP_FORWARD: uint = 0x100000c;
  static readonly SKIP_BACKWARD: uint = 0x100000d;
  static readonly NEXT: uint = 0x100000e;
  static readonly PREVIOUS: uint = 0x100000f;
  static readonly LIVE: uint = 0x1000010;
  static readonly LAST: uint = 0x1000011;
  static readonly MENU: uint = 0x1000012;
  static readonly INFO: uint = 0x1000013;
  static readonly GUIDE: uint = 0x1000014;
  static readonly EXIT: uint = 0x1000015;
  static readonly BACK: uint = 0x1000016;
  static readonly AUDIO: uint = 0x1000017;
  static readonly SUBTITLE: uint = 0x1000018;
  static readonly DVR: uint = 0x1000019;
  static readonly VOD: uint = 0x100001a;
  static readonly INPUT: uint = 0x100001b;
  static readonly SETUP: uint = 0x100001c;
  static readonly HELP: uint = 0x100001d;
  static readonly MASTER_SHELL: uint = 0x100001e;
  static readonly SEARCH: uint = 0x100001f;
  static readonly PLAY_PAUSE: uint = 0x1000020;

  static get capsLock(): boolean {
    return activePlayer()?.service(Devices).capsLock ?? false;
  }

  static get numLock(): boolean {
    return activePlayer()?.service(Devices).numLock ?? false;
  }

  static get hasVirtualKeyboard(): boolean {
    return false;
  }

  static get physicalKeyboardType(): string {
    return "alphanumeric";
  }

  static isAccessible(): boolean {
    return true;
  }

  static {
    declareClass(this, "flash.ui::Keyboard", { final: true });
  }
}
