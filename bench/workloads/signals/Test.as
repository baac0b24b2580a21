package {
  import flash.display.Sprite;
  /** Listeners that come and go, called with rest arguments. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      var moved:Signal = new Signal();
      var watchers:Array = [];
      for (var i:int = 0; i < 20; i++) {
        watchers.push(new Watcher());
        moved.add(Watcher(watchers[i]).hear);
      }
      for (i = 0; i < 2000000; i++) {
        moved.dispatch(i, 2);
        var watcher:Watcher = watchers[i % 20];
        moved.remove(watcher.hear);
        moved.add(watcher.hear);
        total += watcher.heard & 1;
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
  }
}
