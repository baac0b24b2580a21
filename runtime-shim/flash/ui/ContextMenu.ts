import { declareClass } from "../../as3/classes/declareClass.js";
import { showContextMenu } from "../../host/browser/contextMenu.js";
import { NativeMenu } from "../display/NativeMenu.js";
import type { URLRequest } from "../net/URLRequest.js";
import { ContextMenuBuiltInItems } from "./ContextMenuBuiltInItems.js";
import { ContextMenuClipboardItems } from "./ContextMenuClipboardItems.js";

/**
 * @partial clipboardMenu: only custom items are shown
 * @partial link: only custom items are shown
 */
export class ContextMenu extends NativeMenu {
  $builtInItems = new ContextMenuBuiltInItems();
  $clipboardItems = new ContextMenuClipboardItems();
  $customItems: any[] = [];
  $clipboardMenu = false;
  $link: URLRequest = null;
  /** The page finds it here, so that a program without a menu carries none of that code. */
  readonly $show = showContextMenu;

  static get isSupported(): boolean {
    return true;
  }

  get builtInItems(): ContextMenuBuiltInItems {
    return this.$builtInItems;
  }

  set builtInItems(value: ContextMenuBuiltInItems) {
    this.$builtInItems = value;
  }

  get clipboardItems(): ContextMenuClipboardItems {
    return this.$clipboardItems;
  }

  set clipboardItems(value: ContextMenuClipboardItems) {
    this.$clipboardItems = value;
  }

  get customItems(): any[] {
    return this.$customItems;
  }

  set customItems(value: any[]) {
    this.$customItems = value;
  }

  get clipboardMenu(): boolean {
    return this.$clipboardMenu;
  }

  set clipboardMenu(value: boolean) {
    this.$clipboardMenu = !!value;
  }

  get link(): URLRequest {
    return this.$link;
  }

  set link(value: URLRequest) {
    this.$link = value;
  }

  hideBuiltInItems(): void {
    for (const name of Object.keys(this.$builtInItems ?? {})) Reflect.set(this.$builtInItems, name, false);
  }

  clone(): ContextMenu {
    const copy = new ContextMenu();
    copy.$builtInItems = this.$builtInItems?.clone();
    copy.$clipboardItems = this.$clipboardItems?.clone();
    copy.$customItems = this.$customItems?.map((item) => item.clone());
    copy.$clipboardMenu = this.$clipboardMenu;
    copy.$link = this.$link;
    return copy;
  }

  static {
    declareClass(this, "flash.ui::ContextMenu", {
      final: true,
      members: {
        builtInItems: "accessor flash.ui::ContextMenuBuiltInItems",
        clipboardItems: "accessor flash.ui::ContextMenuClipboardItems",
        customItems: "accessor Array",
        link: "accessor flash.net::URLRequest",
      },
    });
  }
}
