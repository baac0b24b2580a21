import { Devices } from "../../player/input/Devices.js";
import { Input } from "../../player/input/Input.js";
import type { Player } from "../../player/Player.js";
import { clamp } from "../../player/units.js";

type Events = HTMLElementEventMap;

/** The elements that show a program, and their size, cursor and full-screen state. */
export class View {
  readonly frame = document.createElement("div");
  readonly canvas = document.createElement("canvas");
  /** Has the page's focus while a text field has the program's: only such an element gets input methods and pastes. */
  readonly typing = document.createElement("textarea");
  readonly player: Player;
  private readonly listening = new AbortController();
  private cursor = "";

  /** It fills an element that has a height of its own, and otherwise takes the stage's size. */
  constructor(player: Player, element: HTMLElement) {
    const { frame, canvas, typing } = this;
    const { stage, settings } = (this.player = player);
    frame.style.cssText = "position:relative;overflow:hidden;width:100%;height:100%";
    canvas.style.cssText =
      "position:absolute;left:0;top:0;width:100%;height:100%;outline:none;touch-action:none;user-select:none";
    typing.style.cssText =
      "position:absolute;width:1px;height:1em;padding:0;border:0;opacity:0;pointer-events:none;resize:none;font-size:16px";
    canvas.tabIndex = 0;
    Object.assign(typing, {
      tabIndex: -1,
      autocapitalize: "off",
      autocomplete: "off",
      spellcheck: false,
      ariaLabel: "Text input",
    });
    // The stage is opaque, which spares the browser a blend.
    canvas.getContext("2d", { alpha: false });
    frame.append(canvas, typing);
    const { paddingTop, paddingBottom } = getComputedStyle(element);
    const hasHeight = element.clientHeight > parseFloat(paddingTop) + parseFloat(paddingBottom) + 1;
    element.append(frame);
    if (!hasHeight || frame.clientHeight === 0)
      Object.assign(frame.style, { width: `${settings.width}px`, height: `${settings.height}px` });

    const resizes = new ResizeObserver(() => player.run(() => this.measure()));
    resizes.observe(frame);
    this.measure();

    let wanted = "normal";
    stage.$requestDisplayState = (state) => {
      wanted = state;
      const change = state === "normal" ? document.exitFullscreen() : frame.requestFullscreen();
      change.catch((error) => console.warn("The display state wasn't changed:", error));
    };
    this.on(frame, "fullscreenchange", () => {
      this.measure();
      stage.$fullScreenChanged(document.fullscreenElement === frame ? wanted : "normal");
    });

    player.onStop(() => {
      this.listening.abort();
      resizes.disconnect();
      frame.remove();
    });
  }

  get hasFocus(): boolean {
    return this.frame.matches(":focus-within");
  }

  /** Listens until the program stops, and runs the listener as the program. */
  on<Type extends keyof Events>(target: HTMLElement, type: Type, listener: (event: Events[Type]) => void): void {
    const run = (event: Events[Type]): void => this.player.run(() => listener(event));
    target.addEventListener(type, run, { signal: this.listening.signal, passive: false });
  }

  /** Gives the page's focus to whichever element suits the program's. */
  takeFocus(): void {
    const { stage } = this.player;
    const receiver = stage.$focus?.$input;
    if (receiver) {
      // An input method shows its choices beside the element.
      const { xMin, yMin } = stage.$focus.$highlightBounds().transform(stage.$view);
      const { width, height } = stage.$viewport;
      Object.assign(this.typing.style, {
        left: `${clamp(xMin, 0, width - 1)}px`,
        top: `${clamp(yMin, 0, height - 16)}px`,
      });
      this.typing.inputMode = receiver.isEditable?.() ? "text" : "none";
    }
    (receiver ? this.typing : this.canvas).focus({ preventScroll: true });
  }

  /** Call it each frame. Moving a window to another screen changes the pixel ratio without an event. */
  update(): void {
    const { player } = this;
    if (player.stage.$viewport.pixelRatio !== devicePixelRatio) this.measure();
    const { mouseHidden, cursors, cursor: chosen } = player.service(Devices);
    const cursor = mouseHidden ? "none" : (cursors.get(chosen) ?? player.service(Input).mouse.cursor ?? "default");
    if (cursor !== this.cursor) this.canvas.style.cursor = this.cursor = cursor;
  }

  private measure(): void {
    const { clientWidth, clientHeight } = this.frame;
    const { stage, settings } = this.player;
    stage.$setViewport(clientWidth || settings.width, clientHeight || settings.height, devicePixelRatio);
    this.player.requestDraw?.();
  }
}
