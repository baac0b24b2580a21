package ui {
	import flash.text.TextField;
	import flash.text.TextFieldAutoSize;
	import flash.text.TextFormat;

	/** A line of text that fits what it says and ignores the mouse. */
	public function makeLabel(text:String, size:int, color:uint, bold:Boolean = false):TextField {
		var label:TextField = new TextField();
		label.defaultTextFormat = new TextFormat("_sans", size, color, bold);
		label.autoSize = TextFieldAutoSize.LEFT;
		label.mouseEnabled = label.selectable = false;
		label.text = text;
		return label;
	}
}
