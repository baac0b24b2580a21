package {
  import flash.events.Event;
  import flash.events.EventDispatcher;
  public class Tween extends EventDispatcher {
    private var target:Object, ease:Function, tracks:Array = [];
    public function Tween(target:Object, goals:Object, ease:Function) {
      this.target = target;
      this.ease = ease;
      for (var name:String in goals) tracks.push({name: name, from: target[name], by: goals[name] - target[name]});
    }
    public function get count():int { return tracks.length; }
    public function seek(time:Number):void {
      var ratio:Number = ease.apply(null, [time, 1.5]);
      for (var i:int = 0; i < tracks.length; i++) {
        var track:Object = tracks[i];
        target[track.name] = (target[track.name] + track.from + track.by * ratio) / 2;
      }
      dispatchEvent(new Event(Event.CHANGE));
    }
  }
}
