package ui {
	import flash.display.Sprite;
	import flash.events.MouseEvent;

	/** Follows the mouse through a button's states. A subclass draws them. */
	public class Button extends Sprite {
		protected static const ACCENT:uint = 0x4da3ff;

		protected var isOver:Boolean;
		protected var isDown:Boolean;

		public function Button() {
			buttonMode = true;
			mouseChildren = false;
			tabEnabled = false;
			for each (var type:String in [MouseEvent.ROLL_OVER, MouseEvent.ROLL_OUT, MouseEvent.MOUSE_DOWN, MouseEvent.MOUSE_UP]) {
				addEventListener(type, onMouse);
			}
			draw();
		}

		public function get enabled():Boolean {
			return mouseEnabled;
		}

		public function set enabled(value:Boolean):void {
			mouseEnabled = value;
			alpha = value ? 1 : 0.3;
			isOver &&= value;
			draw();
		}

		protected function draw():void {
		}

		private function onMouse(event:MouseEvent):void {
			isOver = event.type != MouseEvent.ROLL_OUT;
			isDown = event.type == MouseEvent.MOUSE_DOWN;
			draw();
		}
	}
}
