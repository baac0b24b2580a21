package game {
	/** Random numbers from a seed (xorshift), so that the demo is the same each time. */
	public class Dice {
		private var state:uint;

		public function Dice(seed:uint) {
			state = seed * 0x9e3779b1;
		}

		public function between(low:Number, high:Number):Number {
			state ^= state << 13;
			state ^= state >>> 17;
			state ^= state << 5;
			return low + (high - low) * state / uint.MAX_VALUE;
		}
	}
}
