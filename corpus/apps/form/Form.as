package {
	import flash.display.DisplayObject;
	import flash.display.Shape;
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.KeyboardEvent;
	import flash.events.MouseEvent;
	import flash.filters.DropShadowFilter;
	import flash.net.SharedObject;
	import flash.text.TextField;
	import flash.ui.Keyboard;

	import ui.Field;
	import ui.PushButton;
	import ui.makeLabel;

	/** A profile that is checked, saved, and shown again on the next visit. */
	[SWF(width="440", height="440", backgroundColor="#e9edf5", frameRate="30")]
	public class Form extends Sprite {
		private static const LEFT:int = 50;
		private static const GOOD:uint = 0x1a9d63;

		private const saved:SharedObject = SharedObject.getLocal("profile");
		private const fields:Vector.<Field> = new Vector.<Field>();
		private const lamp:Shape = new Shape();
		private const status:TextField = makeLabel("", 13, 0x5b6478);

		public function Form() {
			drawCard();
			place(makeLabel("Your profile", 22, 0x1d2433, true), LEFT - 2, 36);
			addField("name", new Field("Name", 250, 30, /\S/, "is needed"), LEFT, 84);
			var age:TextField = addField("age", new Field("Age", 74, 30, /^\d*$/), 316, 84);
			age.restrict = "0-9";
			age.maxChars = 3;
			addField("email", new Field("Email", 340, 30, /^[^@\s]+@[^@\s]+\.\w+$/, "should be like name@example.com"), LEFT, 148);
			var about:TextField = addField("about", new Field("About you", 340, 100), LEFT, 212);
			about.multiline = about.wordWrap = true;

			var button:PushButton = new PushButton("Save");
			button.tabIndex = fields.length;
			button.addEventListener(MouseEvent.CLICK, save);
			place(button, LEFT, 358);
			place(lamp, 176, 376);
			place(status, 186, 366);
			addEventListener(KeyboardEvent.KEY_DOWN, onKeyDown);
			addEventListener(Event.CHANGE, onChange);
		}

		private function drawCard():void {
			var card:Shape = new Shape();
			card.graphics.beginFill(0xffffff);
			card.graphics.drawRoundRect(0, 0, 400, 400, 24);
			card.filters = [new DropShadowFilter(3, 90, 0x1d2433, 0.18, 12, 12, 1, 2)];
			place(card, 20, 18);
		}

		private function place(child:DisplayObject, left:Number, top:Number):void {
			child.x = left;
			child.y = top;
			addChild(child);
		}

		private function addField(key:String, field:Field, left:Number, top:Number):TextField {
			field.name = key;
			field.input.text = saved.data[key] || "";
			field.input.tabIndex = fields.push(field) - 1;
			place(field, left, top);
			return field.input;
		}

		private function onKeyDown(event:KeyboardEvent):void {
			var input:TextField = event.target as TextField;
			if (event.keyCode == Keyboard.ENTER && input && !input.multiline) save(event);
		}

		private function onChange(event:Event):void {
			report("Not saved yet", 0xf0a92e);
		}

		private function save(event:Event):void {
			var wrong:Vector.<Field> = fields.filter(function (field:Field, ...rest):Boolean {
				return !field.validate();
			});
			if (wrong.length > 0) {
				stage.focus = wrong[0].input;
				report("Check the marked fields", Field.WRONG);
				return;
			}
			for each (var field:Field in fields) saved.data[field.name] = field.input.text;
			try {
				saved.flush();
				trace("Saved", fields.join(" | "));
				report("Saved", GOOD);
			} catch (error:Error) {
				trace(error.message);
				report("Couldn't save on this device", Field.WRONG);
			}
		}

		private function report(text:String, color:uint):void {
			status.text = text;
			lamp.graphics.clear();
			lamp.graphics.beginFill(color);
			lamp.graphics.drawCircle(0, 0, 5);
		}
	}
}
