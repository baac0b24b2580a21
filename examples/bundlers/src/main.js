import { mount } from "as3ts/player";
import { Game } from "./game/Game.as";

const playing = mount(/** @type {HTMLElement} */ (document.getElementById("game")), Game);
document.getElementById("stop")?.addEventListener("click", () => playing.stop());
