package ui {
	import flash.display.Graphics;
	import flash.display.Loader;
	import flash.display.Shape;
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.IOErrorEvent;
	import flash.events.ProgressEvent;
	import flash.net.URLRequest;
	import flash.text.TextField;
	import flash.text.TextFormat;
	import flash.text.TextFormatAlign;

	/** Loads one picture at a time behind a progress bar, and fades it in above its title. */
	public class PictureFrame extends Sprite {
		private static const WIDTH:int = 500;
		private static const HEIGHT:int = 300;
		private static const BAR_WIDTH:int = 300;

		private const loader:Loader = new Loader();
		private const bar:Shape = new Shape();
		private const caption:TextField = new TextField();
		private var title:String;

		public function PictureFrame() {
			drawPanel(graphics, 0x21242d);
			var corners:Shape = new Shape();
			drawPanel(corners.graphics, 0);
			loader.mask = addChild(corners);
			loader.contentLoaderInfo.addEventListener(ProgressEvent.PROGRESS, onProgress);
			loader.contentLoaderInfo.addEventListener(Event.COMPLETE, onComplete);
			loader.contentLoaderInfo.addEventListener(IOErrorEvent.IO_ERROR, showError);
			addChild(loader);

			bar.x = (WIDTH - BAR_WIDTH) / 2;
			bar.y = HEIGHT / 2 - 4;
			addChild(bar);

			var format:TextFormat = new TextFormat("_sans", 15, 0xe6e9f0);
			format.align = TextFormatAlign.CENTER;
			caption.defaultTextFormat = format;
			caption.selectable = false;
			caption.y = HEIGHT + 8;
			caption.width = WIDTH;
			caption.height = 24;
			addChild(caption);
		}

		/** Gives up any picture that is still on its way. */
		public function load(url:String, title:String):void {
			this.title = title;
			showProgress(0);
			loader.load(new URLRequest(url));
		}

		public function showError(event:IOErrorEvent):void {
			trace(event.text);
			drawBar(1, 0xff5c6c);
			caption.text = "Couldn't load this (error " + event.errorID + ")";
		}

		private static function drawPanel(target:Graphics, color:uint):void {
			target.beginFill(color);
			target.drawRoundRect(0, 0, WIDTH, HEIGHT, 20);
			target.endFill();
		}

		private function drawBar(share:Number, color:uint):void {
			bar.graphics.clear();
			bar.graphics.beginFill(0x343946);
			bar.graphics.drawRoundRect(0, 0, BAR_WIDTH, 8, 8);
			bar.graphics.beginFill(color);
			bar.graphics.drawRoundRect(0, 0, BAR_WIDTH * share, 8, 8);
			bar.graphics.endFill();
		}

		private function showProgress(share:Number):void {
			drawBar(share, 0x4da3ff);
			caption.text = "Loading " + Math.round(100 * share) + "%";
		}

		private function onProgress(event:ProgressEvent):void {
			if (event.bytesTotal > 0) showProgress(event.bytesLoaded / event.bytesTotal);
		}

		private function onComplete(event:Event):void {
			bar.graphics.clear();
			caption.text = title;
			loader.alpha = 0;
			addEventListener(Event.ENTER_FRAME, fadeIn);
		}

		private function fadeIn(event:Event):void {
			loader.alpha = Math.min(1, loader.alpha + 0.25);
			if (loader.alpha == 1) removeEventListener(Event.ENTER_FRAME, fadeIn);
		}
	}
}
