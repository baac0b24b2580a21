package game {
	import flash.display.Shape;

	public class Brick extends Shape {
		public static const WIDTH:int = 54;
		public static const HEIGHT:int = 18;

		public var color:uint;
		public var points:int;

		public function Brick(color:uint, points:int) {
			this.color = color;
			this.points = points;
			graphics.beginFill(color);
			graphics.drawRoundRect(0, 0, WIDTH, HEIGHT, 8);
			graphics.beginFill(0xffffff, 0.3);
			graphics.drawRoundRect(4, 2, WIDTH - 8, 3, 3);
			graphics.endFill();
		}
	}
}
