package ui {
	import flash.display.Loader;
	import flash.events.IOErrorEvent;
	import flash.net.URLRequest;

	public class Thumbnail extends Button {
		private static const WIDTH:int = 92;
		private static const HEIGHT:int = 56;
		private static const BORDER:int = 3;

		private var isSelected:Boolean;

		public function Thumbnail(url:String) {
			var loader:Loader = new Loader();
			loader.contentLoaderInfo.addEventListener(IOErrorEvent.IO_ERROR, function (event:IOErrorEvent):void {
				trace(event.text);
			});
			loader.load(new URLRequest(url));
			addChild(loader);
		}

		public function set selected(value:Boolean):void {
			isSelected = value;
			draw();
		}

		override protected function draw():void {
			graphics.clear();
			graphics.beginFill(isSelected ? ACCENT : isOver ? 0xffffff : 0x343946);
			graphics.drawRoundRect(-BORDER, -BORDER, WIDTH + 2 * BORDER, HEIGHT + 2 * BORDER, 2 * BORDER);
			graphics.endFill();
		}
	}
}
