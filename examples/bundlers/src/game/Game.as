package game {
    import flash.display.Sprite;
    import flash.events.Event;
    import flash.events.MouseEvent;
    import flash.utils.ByteArray;

    /** A ball that bounces, and is dropped again by a click. */
    [SWF(width="320", height="200", backgroundColor="#203040", frameRate="30")]
    public class Game extends Sprite {
        [Embed(source="greeting.txt", mimeType="application/octet-stream")]
        private static const Greeting:Class;

        private var ball:Body = Body.create();

        public function Game() {
            var greeting:ByteArray = new Greeting();
            trace(greeting.readUTFBytes(greeting.length - 1), ball);
            addChild(ball);
            addEventListener(Event.ENTER_FRAME, step);
            stage.addEventListener(MouseEvent.CLICK, drop);
        }

        private function step(event:Event):void {
            ball.fall(stage.stageHeight);
        }

        private function drop(event:MouseEvent):void {
            ball.x = event.stageX;
            ball.y = 0;
        }
    }
}
