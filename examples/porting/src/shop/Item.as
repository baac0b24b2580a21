package shop {
    /** Something on sale. */
    public class Item {
        public var label:String;
        internal var cents:int;

        public function Item(name:String, cents:int) {
            this.cents = cents;
            label = describe(name);
        }

        public function total():int {
            return Tax.added(cents);
        }

        protected function describe(name:String):String {
            return name;
        }
    }
}
