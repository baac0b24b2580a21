package game {
	import flash.events.Event;

	public class CourtEvent extends Event {
		public static const BRICK_BROKEN:String = "brickBroken";
		public static const BALL_LOST:String = "ballLost";

		public var points:int;

		public function CourtEvent(type:String, points:int = 0) {
			super(type);
			this.points = points;
		}

		override public function clone():Event {
			return new CourtEvent(type, points);
		}
	}
}
