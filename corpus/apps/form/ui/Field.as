package ui {
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.FocusEvent;
	import flash.text.TextField;
	import flash.text.TextFieldType;
	import flash.text.TextFormat;

	/** A titled box to type in, whose outline shows the focus and mistakes. */
	public class Field extends Sprite {
		public static const WRONG:uint = 0xe0445a;

		private static const QUIET:uint = 0x5b6478;
		private static const BOX_TOP:int = 22;

		public const input:TextField = new TextField();

		private const label:TextField = makeLabel("", 12, QUIET, true);
		private var title:String;
		private var pattern:RegExp;
		private var complaint:String;
		private var isWrong:Boolean;
		private var hasFocus:Boolean;

		/** @param complaint What follows the title when the text doesn't match the pattern. */
		public function Field(title:String, boxWidth:int, boxHeight:int, pattern:RegExp = null, complaint:String = "") {
			this.title = title;
			this.pattern = pattern;
			this.complaint = complaint;
			label.x = -2;
			addChild(label);

			input.type = TextFieldType.INPUT;
			input.defaultTextFormat = new TextFormat("_sans", 14, 0x1d2433);
			input.x = 6;
			input.y = BOX_TOP + 4;
			input.width = boxWidth - 12;
			input.height = boxHeight - 8;
			input.addEventListener(FocusEvent.FOCUS_IN, onFocus);
			input.addEventListener(FocusEvent.FOCUS_OUT, onFocus);
			input.addEventListener(Event.CHANGE, onChange);
			addChild(input);
			draw();
		}

		public function validate():Boolean {
			isWrong = pattern && !pattern.test(input.text);
			draw();
			return !isWrong;
		}

		override public function toString():String {
			return name + ": " + input.text;
		}

		private function onFocus(event:FocusEvent):void {
			hasFocus = event.type == FocusEvent.FOCUS_IN;
			draw();
		}

		private function onChange(event:Event):void {
			if (isWrong) validate();
		}

		private function draw():void {
			label.text = isWrong ? title + " " + complaint : title;
			label.textColor = isWrong ? WRONG : QUIET;
			graphics.clear();
			graphics.lineStyle(2, isWrong ? WRONG : hasFocus ? 0x3b6cf6 : 0xd5dae6);
			graphics.beginFill(0xf8f9fc);
			graphics.drawRoundRect(0, BOX_TOP, input.width + 12, input.height + 8, 10);
			graphics.endFill();
		}
	}
}
