package {
    import fl.transitions.Tween;
    import fl.transitions.TweenEvent;
    import fl.transitions.easing.*;
    import flash.display.Sprite;

    public class Test extends Sprite {
        private var tween:Tween;
        private var turns:int;

        public function Test() {
            for each (var family:Class in [None, Regular, Strong, Back, Bounce, Elastic]) {
                var values:Array = [];
                for each (var form:String in ["easeIn", "easeOut", "easeInOut"]) {
                    for each (var time:int in [0, 3, 10]) values.push(Math.round(family[form](time, 100, 1000, 10)));
                }
                trace(family, values);
            }
            tween = new Tween(this, "x", Regular.easeIn, 10, 100, 3);
            trace(x, tween.isPlaying, tween.finish);
            for each (var type:String in ["motionChange", "motionStart", "motionStop", "motionFinish"]) {
                tween.addEventListener(type, report);
            }
        }

        private function report(event:TweenEvent):void {
            trace(event.type, event.time, Math.round(x));
            if (event.type == TweenEvent.MOTION_FINISH && turns++ == 0) tween.yoyo();
        }
    }
}
