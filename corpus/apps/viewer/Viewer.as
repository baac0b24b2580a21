package {
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.IOErrorEvent;
	import flash.events.KeyboardEvent;
	import flash.events.MouseEvent;
	import flash.net.URLLoader;
	import flash.net.URLRequest;
	import flash.ui.Keyboard;

	import ui.ArrowButton;
	import ui.Button;
	import ui.PictureFrame;
	import ui.Thumbnail;

	/** Shows the pictures that gallery.xml lists. Pick one by its thumbnail, the buttons or the arrow keys. */
	[SWF(width="640", height="440", backgroundColor="#17191f", frameRate="30")]
	public class Viewer extends Sprite {
		private const frame:PictureFrame = new PictureFrame();
		private const previous:Button = new ArrowButton(-1);
		private const next:Button = new ArrowButton(1);
		private const thumbnails:Vector.<Thumbnail> = new Vector.<Thumbnail>();
		private var pictures:XMLList;
		private var current:int = -1;

		public function Viewer() {
			place(frame, 70, 20);
			place(previous, 35, 170).addEventListener(MouseEvent.CLICK, onArrowClick);
			place(next, 605, 170).addEventListener(MouseEvent.CLICK, onArrowClick);
			previous.enabled = next.enabled = false;
			stage.addEventListener(KeyboardEvent.KEY_DOWN, onKeyDown);

			var loader:URLLoader = new URLLoader();
			loader.addEventListener(Event.COMPLETE, onGallery);
			loader.addEventListener(IOErrorEvent.IO_ERROR, frame.showError);
			loader.load(new URLRequest("gallery.xml"));
		}

		private function place(child:Sprite, left:Number, top:Number):Sprite {
			child.x = left;
			child.y = top;
			addChild(child);
			return child;
		}

		private function onGallery(event:Event):void {
			pictures = new XML(URLLoader(event.target).data).picture;
			for each (var picture:XML in pictures) {
				var thumbnail:Thumbnail = new Thumbnail(picture.@thumbnail);
				place(thumbnail, 70 + 102 * thumbnails.length, 364).addEventListener(MouseEvent.CLICK, onThumbnailClick);
				thumbnails.push(thumbnail);
			}
			show(0);
		}

		private function show(index:int):void {
			if (index == current || index < 0 || index >= thumbnails.length) return;
			current = index;
			for (var i:int = 0; i < thumbnails.length; i++) thumbnails[i].selected = i == index;
			previous.enabled = index > 0;
			next.enabled = index < thumbnails.length - 1;
			frame.load(pictures[index].@source, pictures[index].@title);
		}

		private function onThumbnailClick(event:MouseEvent):void {
			show(thumbnails.indexOf(Thumbnail(event.currentTarget)));
		}

		private function onArrowClick(event:MouseEvent):void {
			show(current + ArrowButton(event.currentTarget).direction);
		}

		private function onKeyDown(event:KeyboardEvent):void {
			if (event.keyCode == Keyboard.LEFT) show(current - 1);
			else if (event.keyCode == Keyboard.RIGHT) show(current + 1);
		}
	}
}
