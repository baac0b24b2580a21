package shop {
    public class Bundle extends Item {
        private var count:int;

        public function Bundle(name:String, cents:int, count:int) {
            this.count = count;
            super(name, cents);
        }

        override public function total():int {
            return Tax.added(cents * count);
        }

        override protected function describe(name:String):String {
            return count + " x " + name;
        }
    }
}
