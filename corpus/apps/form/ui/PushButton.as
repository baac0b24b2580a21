package ui {
	import flash.display.SimpleButton;
	import flash.display.Sprite;
	import flash.text.TextField;

	public class PushButton extends SimpleButton {
		private static const WIDTH:int = 104;
		private static const HEIGHT:int = 36;

		public function PushButton(text:String) {
			super(face(text, 0x3b6cf6), face(text, 0x5a85ff), face(text, 0x2850c4), face("", 0));
		}

		private static function face(text:String, color:uint):Sprite {
			var sprite:Sprite = new Sprite();
			sprite.graphics.beginFill(color);
			sprite.graphics.drawRoundRect(0, 0, WIDTH, HEIGHT, 12);
			var label:TextField = makeLabel(text, 14, 0xffffff, true);
			label.x = Math.round((WIDTH - label.width) / 2);
			label.y = Math.round((HEIGHT - label.height) / 2);
			sprite.addChild(label);
			return sprite;
		}
	}
}
