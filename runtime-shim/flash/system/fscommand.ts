import { currentPlayer } from "../../player/current.js";

/** Headless, "quit" ends the run after this frame. In a page, the command goes to the function `<element id>_DoFSCommand`, if there is one. */
export function fscommand(command: string, args: string = ""): void {
  const player = currentPlayer();
  if (player.host.headless) {
    player.host.command?.(command, args);
    if (command === "quit") player.schedule(() => player.stop());
  } else {
    Reflect.get(globalThis, `${player.host.element?.id}_DoFSCommand`)?.(command, args);
  }
}
