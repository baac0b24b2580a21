package game {
	import flash.display.Shape;
	import flash.display.Sprite;
	import flash.filters.GlowFilter;

	/** The wall, the ball and the paddle, and the rules by which they meet. */
	[Event(name="brickBroken", type="game.CourtEvent")]
	[Event(name="ballLost", type="game.CourtEvent")]
	public class Court extends Sprite {
		public static const WIDTH:int = 640;
		public static const HEIGHT:int = 400;

		private static const CEILING:int = 36;
		private static const PADDLE_TOP:int = 352;
		private static const PADDLE_REACH:int = 45;
		private static const STEEPEST_BOUNCE:Number = Math.PI / 3;
		private static const FIRST_SPEED:Number = 5.5;
		private static const TOP_SPEED:Number = 10;

		private const wall:Wall = new Wall();
		private const sparks:Sparks = new Sparks();
		private const ball:Ball = new Ball();
		private const paddle:Shape = new Shape();
		private const dice:Dice = new Dice(11);
		private var speed:Number;
		/** Where on the paddle the demo takes the next ball. */
		private var aim:Number = 0;

		public function Court() {
			paddle.graphics.beginFill(0x7df9ff);
			paddle.graphics.drawRoundRect(-PADDLE_REACH, 0, 2 * PADDLE_REACH, 12, 12);
			paddle.filters = [new GlowFilter(0x22d3ee, 0.8, 16, 16, 1.5, 2)];
			paddle.y = PADDLE_TOP;
			addChild(wall);
			addChild(sparks);
			addChild(paddle);
			addChild(ball);
		}

		public function get paddleX():Number {
			return paddle.x;
		}

		public function reset():void {
			speed = FIRST_SPEED;
			wall.build();
			ball.halt();
			movePaddle(WIDTH / 2);
			carryBall();
		}

		public function movePaddle(toX:Number):void {
			paddle.x = Math.max(PADDLE_REACH, Math.min(WIDTH - PADDLE_REACH, toX));
		}

		public function serve():void {
			if (!ball.isMoving) ball.launch(dice.between(-0.4, 0.4), speed);
		}

		public function playItself():void {
			serve();
			movePaddle(paddle.x + (ball.x + aim - paddle.x) / 3);
		}

		public function step():void {
			sparks.step();
			if (!ball.isMoving) {
				carryBall();
				return;
			}
			// One axis at a time, so that a hit tells which way to bounce.
			ball.x += ball.speedX;
			if (ball.x < Ball.RADIUS || ball.x > WIDTH - Ball.RADIUS || breakBrick()) ball.bounceX();
			ball.y += ball.speedY;
			if (ball.y < CEILING + Ball.RADIUS || breakBrick()) ball.bounceY();
			ball.leaveTrail();

			if (ball.speedY > 0 && ball.y < PADDLE_TOP + Ball.RADIUS && touchesPaddle()) {
				ball.launch(STEEPEST_BOUNCE * (ball.x - paddle.x) / PADDLE_REACH, speed);
				aim = dice.between(-22, 22);
			} else if (ball.y > HEIGHT + Ball.RADIUS) {
				ball.halt();
				carryBall();
				dispatchEvent(new CourtEvent(CourtEvent.BALL_LOST));
			} else if (wall.numChildren == 0) {
				speed = Math.min(speed + 1, TOP_SPEED);
				ball.halt();
				carryBall();
				wall.build();
			}
		}

		private function carryBall():void {
			ball.x = paddle.x;
			ball.y = PADDLE_TOP - Ball.RADIUS;
		}

		private function touchesPaddle():Boolean {
			return ball.y >= PADDLE_TOP - Ball.RADIUS && Math.abs(ball.x - paddle.x) <= PADDLE_REACH + Ball.RADIUS;
		}

		private function breakBrick():Boolean {
			var brick:Brick = wall.takeBrickIn(ball.box);
			if (!brick) return false;
			sparks.burst(brick.x + Brick.WIDTH / 2, brick.y + Brick.HEIGHT / 2, brick.color);
			dispatchEvent(new CourtEvent(CourtEvent.BRICK_BROKEN, brick.points));
			return true;
		}
	}
}
