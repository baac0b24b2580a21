package ui {
	public class ArrowButton extends Button {
		/** -1 points left, and 1 right. */
		public var direction:int;

		public function ArrowButton(direction:int) {
			this.direction = direction;
			super();
		}

		override protected function draw():void {
			graphics.clear();
			graphics.beginFill(isDown ? 0x1f6fd0 : isOver ? ACCENT : 0x343946);
			graphics.drawCircle(0, 0, 20);
			graphics.endFill();
			graphics.lineStyle(3, 0xffffff);
			graphics.moveTo(-3 * direction, -7);
			graphics.lineTo(4 * direction, 0);
			graphics.lineTo(-3 * direction, 7);
		}
	}
}
