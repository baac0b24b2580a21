package {
  import flash.display.Sprite;
  /** Vectors that classes share, as the queue of a search and the stack of its path. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      var maze:Maze = new Maze(96);
      for (var round:int = 0; round < 1200; round++) {
        var path:Vector.<int> = maze.search(new <int>[round % 96]);
        while (path.length > 0) total += path.pop() & 15;
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
  }
}
