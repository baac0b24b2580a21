import type { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import { ContextMenuEvent } from "../../flash/events/ContextMenuEvent.js";
import type { ContextMenuItem } from "../../flash/ui/ContextMenuItem.js";
import type { View } from "./View.js";

/** Shows the custom items of `owner`'s menu, for a click on `target`. Returns false when there are none. */
export function showContextMenu(
  view: View,
  target: InteractiveObject,
  owner: InteractiveObject,
  x: number,
  y: number,
): boolean {
  const menu = owner.$contextMenu;
  menu.$dispatch(new ContextMenuEvent(ContextMenuEvent.MENU_SELECT, false, false, target, owner));
  const items: ContextMenuItem[] = menu.customItems?.filter((item) => item.visible) ?? [];
  if (items.length === 0) return false;

  const list = Object.assign(document.createElement("div"), { role: "menu", tabIndex: -1 });
  list.style.cssText =
    "position:absolute;padding:4px 0;background:Canvas;border:1px solid GrayText;outline:none;white-space:nowrap";
  for (const item of items) {
    const button = Object.assign(document.createElement("button"), {
      role: "menuitem",
      textContent: item.caption,
      disabled: !item.enabled,
    });
    button.style.cssText =
      "display:block;width:100%;padding:4px 16px;border:0;background:none;font:menu;text-align:left";
    if (item.separatorBefore) button.style.borderTop = "1px solid GrayText";
    button.onclick = () => {
      view.takeFocus();
      view.player.run(() =>
        item.$dispatch(new ContextMenuEvent(ContextMenuEvent.MENU_ITEM_SELECT, false, false, target, owner)),
      );
    };
    list.append(button);
  }
  list.onkeydown = (event) => {
    event.stopPropagation();
    if (event.key === "Escape") view.takeFocus();
  };
  list.addEventListener(
    "focusout",
    ({ relatedTarget }) => list.contains(relatedTarget as Node) || setTimeout(() => list.remove()),
  );
  view.frame.append(list);
  list.style.left = `${Math.max(0, Math.min(x, view.frame.clientWidth - list.offsetWidth))}px`;
  list.style.top = `${Math.max(0, Math.min(y, view.frame.clientHeight - list.offsetHeight))}px`;
  list.focus({ preventScroll: true });
  return true;
}
