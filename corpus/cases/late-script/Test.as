package {
    import flash.display.Sprite;

    public class Test extends Sprite {
        public function Test() {
            trace("document");
            new Greeter();
            new Greeter();
        }
    }
}
