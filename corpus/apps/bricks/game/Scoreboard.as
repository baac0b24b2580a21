package game {
	import flash.display.Sprite;
	import flash.text.TextField;
	import flash.text.TextFormat;
	import flash.text.TextFormatAlign;

	/** The score, the lives and a line of help. */
	public class Scoreboard extends Sprite {
		private var scoreField:TextField;
		private var hintField:TextField;
		private var _score:int;
		private var _lives:int;

		public function Scoreboard() {
			mouseChildren = false;
			addLine(7, 16, 0x7df9ff, TextFormatAlign.CENTER).text = "B R I C K S";
			scoreField = addLine(7, 16, 0xffffff, TextFormatAlign.LEFT);
			hintField = addLine(374, 12, 0xb9b4e0, TextFormatAlign.CENTER);
			score = 0;
		}

		public function get score():int {
			return _score;
		}

		public function set score(value:int):void {
			_score = value;
			scoreField.text = "Score " + value;
		}

		public function get lives():int {
			return _lives;
		}

		public function set lives(value:int):void {
			_lives = value;
			graphics.clear();
			graphics.beginFill(0x070918);
			graphics.drawRect(0, 0, Court.WIDTH, 36);
			graphics.beginFill(0xff5c8a);
			for (var i:int = 0; i < value; i++) graphics.drawCircle(602 - 20 * i, 18, 6);
			graphics.endFill();
		}

		public function set hint(text:String):void {
			hintField.text = text;
		}

		private function addLine(top:Number, size:int, color:uint, align:String):TextField {
			var format:TextFormat = new TextFormat("_sans", size, color, true);
			format.align = align;
			var field:TextField = new TextField();
			field.defaultTextFormat = format;
			field.x = 30;
			field.y = top;
			field.width = Court.WIDTH - 60;
			field.height = size + 10;
			addChild(field);
			return field;
		}
	}
}
