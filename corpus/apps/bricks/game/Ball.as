package game {
	import flash.display.Shape;
	import flash.geom.Point;
	import flash.geom.Rectangle;

	public class Ball extends Shape {
		public static const RADIUS:int = 6;

		private static const TRAIL_LENGTH:int = 12;

		public var speedX:Number = 0;
		public var speedY:Number = 0;

		/** Where it has been, latest first. */
		private const trail:Vector.<Point> = new Vector.<Point>();

		public function get isMoving():Boolean {
			return speedY != 0;
		}

		public function get box():Rectangle {
			return new Rectangle(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
		}

		/** @param angle Radians to the right of straight up. */
		public function launch(angle:Number, speed:Number):void {
			speedX = speed * Math.sin(angle);
			speedY = -speed * Math.cos(angle);
		}

		public function halt():void {
			speedX = speedY = 0;
			trail.length = 0;
			draw();
		}

		public function bounceX():void {
			speedX = -speedX;
			x += speedX;
		}

		public function bounceY():void {
			speedY = -speedY;
			y += speedY;
		}

		public function leaveTrail():void {
			if (trail.unshift(new Point(x, y)) > TRAIL_LENGTH) trail.pop();
			draw();
		}

		private function draw():void {
			graphics.clear();
			for (var i:int = 0; i < trail.length; i++) {
				var strength:Number = 1 - i / TRAIL_LENGTH;
				graphics.beginFill(0x7df9ff, 0.4 * strength);
				graphics.drawCircle(trail[i].x - x, trail[i].y - y, RADIUS * strength);
			}
			graphics.beginFill(0xffffff);
			graphics.drawCircle(0, 0, RADIUS);
			graphics.endFill();
		}
	}
}
