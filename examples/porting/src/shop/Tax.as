package shop {
    public class Tax {
        public static const RATE:Number = 0.2;

        public static function added(cents:int):int {
            return Math.round(cents * (1 + RATE));
        }
    }
}
