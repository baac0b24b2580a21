package game {
    import flash.display.Shape;

    /** Something that falls. It names its own subclass, so the two import each other. */
    public class Body extends Shape {
        protected var speed:Number = 0;

        public static function create():Body {
            return new Ball(0xffcc00);
        }

        public function fall(floor:int):void {
            speed = y > floor ? -12 : speed + 0.5;
            y += speed;
        }
    }
}
