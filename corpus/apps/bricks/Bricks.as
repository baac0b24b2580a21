package {
	import flash.display.GradientType;
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.KeyboardEvent;
	import flash.events.MouseEvent;
	import flash.geom.Matrix;
	import flash.ui.Keyboard;

	import game.Court;
	import game.CourtEvent;
	import game.Dice;
	import game.Scoreboard;

	/** Break the wall with a ball. The game plays itself until someone clicks or presses Space. */
	[SWF(width="640", height="400", backgroundColor="#0d1026", frameRate="60")]
	public class Bricks extends Sprite {
		private static const LIVES:int = 3;
		private static const KEY_SPEED:Number = 8;

		private const court:Court = new Court();
		private const board:Scoreboard = new Scoreboard();
		private const held:Object = {};
		private var isDemo:Boolean;
		private var isPaused:Boolean;

		public function Bricks() {
			drawSky();
			addChild(court);
			addChild(board);
			court.addEventListener(CourtEvent.BRICK_BROKEN, onBrickBroken);
			court.addEventListener(CourtEvent.BALL_LOST, onBallLost);
			stage.addEventListener(MouseEvent.MOUSE_MOVE, onMouseMove);
			stage.addEventListener(MouseEvent.CLICK, act);
			stage.addEventListener(KeyboardEvent.KEY_DOWN, onKeyDown);
			stage.addEventListener(KeyboardEvent.KEY_UP, onKeyUp);
			addEventListener(Event.ENTER_FRAME, onFrame);
			startDemo("Click or press Space to play");
		}

		private function drawSky():void {
			var box:Matrix = new Matrix();
			box.createGradientBox(Court.WIDTH, Court.HEIGHT, Math.PI / 2);
			graphics.beginGradientFill(GradientType.LINEAR, [0x0d1026, 0x2b1b4d], [1, 1], [0, 255], box);
			graphics.drawRect(0, 0, Court.WIDTH, Court.HEIGHT);
			var dice:Dice = new Dice(7);
			for (var i:int = 0; i < 70; i++) {
				graphics.beginFill(0xffffff, dice.between(0.1, 0.5));
				graphics.drawCircle(dice.between(0, Court.WIDTH), dice.between(0, Court.HEIGHT), dice.between(0.5, 1.3));
			}
			graphics.endFill();
		}

		private function startDemo(hint:String):void {
			isDemo = true;
			court.reset();
			board.hint = hint;
			board.lives = LIVES;
		}

		private function startGame():void {
			isDemo = false;
			court.reset();
			board.score = 0;
			board.lives = LIVES;
			board.hint = "Move with the mouse or the arrows. Click or Space serves, P pauses";
		}

		/** A click and Space do the same: whatever comes next. */
		private function act(event:Event):void {
			if (isDemo) {
				startGame();
				return;
			}
			isPaused = false;
			board.hint = "";
			court.serve();
		}

		private function onFrame(event:Event):void {
			if (isPaused) return;
			if (isDemo) court.playItself();
			else court.movePaddle(court.paddleX + KEY_SPEED * (int(held[Keyboard.RIGHT]) - int(held[Keyboard.LEFT])));
			court.step();
		}

		private function onMouseMove(event:MouseEvent):void {
			if (!isDemo && !isPaused) court.movePaddle(event.stageX);
		}

		private function onKeyDown(event:KeyboardEvent):void {
			if (held[event.keyCode]) return;
			held[event.keyCode] = true;
			if (event.keyCode == Keyboard.SPACE) {
				act(event);
			} else if (event.keyCode == Keyboard.P && !isDemo) {
				isPaused = !isPaused;
				board.hint = isPaused ? "Paused" : "";
			}
		}

		private function onKeyUp(event:KeyboardEvent):void {
			delete held[event.keyCode];
		}

		private function onBrickBroken(event:CourtEvent):void {
			board.score += event.points;
		}

		private function onBallLost(event:CourtEvent):void {
			if (isDemo || --board.lives > 0) return;
			startDemo("You scored " + board.score + ". Click or press Space to play again");
			board.score = 0;
		}
	}
}
