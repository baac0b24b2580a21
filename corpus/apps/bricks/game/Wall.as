package game {
	import flash.display.Sprite;
	import flash.geom.Rectangle;

	public class Wall extends Sprite {
		private static const ROW_COLORS:Vector.<uint> = new <uint>[0xff5c8a, 0xff9a52, 0xffd84d, 0x5ee08a, 0x4db8ff, 0xa78bfa];
		private static const COLUMNS:int = 10;
		private static const GAP:int = 4;
		private static const LEFT:int = 32;
		private static const TOP:int = 68;

		public function build():void {
			while (numChildren > 0) removeChildAt(0);
			for (var row:int = 0; row < ROW_COLORS.length; row++) {
				for (var column:int = 0; column < COLUMNS; column++) {
					var brick:Brick = new Brick(ROW_COLORS[row], 10 * (ROW_COLORS.length - row));
					brick.x = LEFT + column * (Brick.WIDTH + GAP);
					brick.y = TOP + row * (Brick.HEIGHT + GAP);
					addChild(brick);
				}
			}
		}

		/** Removes the lowest brick that meets the area. Returns it, or null if there is none. */
		public function takeBrickIn(area:Rectangle):Brick {
			for (var i:int = numChildren - 1; i >= 0; i--) {
				if (getChildAt(i).getRect(this).intersects(area)) return Brick(removeChildAt(i));
			}
			return null;
		}
	}
}
