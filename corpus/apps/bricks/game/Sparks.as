package game {
	import flash.display.Shape;

	/** What is left of broken bricks. */
	public class Sparks extends Shape {
		private static const PER_BURST:int = 22;
		private static const GRAVITY:Number = 0.12;
		private static const FADE:Number = 0.02;

		private const dice:Dice = new Dice(3);
		private var sparks:Vector.<Spark> = new Vector.<Spark>();

		public function burst(atX:Number, atY:Number, color:uint):void {
			for (var i:int = 0; i < PER_BURST; i++) {
				var spark:Spark = new Spark();
				spark.x = atX + dice.between(-20, 20);
				spark.y = atY;
				spark.speedX = dice.between(-2, 2);
				spark.speedY = dice.between(-1.5, 2.5);
				spark.color = color;
				sparks.push(spark);
			}
		}

		public function step():void {
			// All fade alike, so the oldest go first.
			while (sparks.length > 0 && sparks[0].life <= FADE) sparks.shift();
			graphics.clear();
			for each (var spark:Spark in sparks) {
				spark.x += spark.speedX;
				spark.y += spark.speedY += GRAVITY;
				spark.life -= FADE;
				graphics.beginFill(spark.color, spark.life);
				graphics.drawRect(spark.x, spark.y, 4, 4);
			}
			graphics.endFill();
		}
	}
}

class Spark {
	public var x:Number;
	public var y:Number;
	public var speedX:Number;
	public var speedY:Number;
	public var color:uint;
	public var life:Number = 1;
}
