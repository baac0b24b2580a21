package {
  import flash.display.Sprite;
  /** A search through nested Arrays with untyped nodes and integer hashing, all below a try with a catch. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:uint = 0;
      for (var round:int = 0; round < 400; round++) {
        try {
          total = mix(total, search(makeMaze(round)));
        } catch (error:Error) {
          total += error.message.length;
        }
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private static const SIDE:int = 96;
    private static const MOVES:Array = [[1, 0], [0, 1], [-1, 0], [0, -1]];
    private static function mix(hash:uint, value:uint):uint {
      hash ^= value + 0x9e3779b9 + (hash << 6) + (hash >>> 2);
      return hash << 13 | hash >>> 19;
    }
    private function makeMaze(seed:uint):Array {
      var rows:Array = [];
      for (var y:int = 0; y < SIDE; y++) {
        rows[y] = [];
        for (var x:int = 0; x < SIDE; x++) rows[y][x] = (seed = mix(seed, x + y)) % 5 == 0 ? -1 : 0;
      }
      return rows;
    }
    private function search(maze:Array):int {
      var open:Array = [{x: 0, y: 0, cost: 1}];
      for (var next:int = 0; next < open.length; next++) {
        var node:Object = open[next];
        if (node.x == SIDE - 1 && node.y == SIDE - 1) return node.cost;
        for each (var move:Array in MOVES) {
          var x:int = node.x + move[0], y:int = node.y + move[1];
          if (Math.min(x, y) < 0 || Math.max(x, y) >= SIDE || maze[y][x] != 0) continue;
          maze[y][x] = node.cost;
          open.push({x: x, y: y, cost: node.cost + 1});
        }
      }
      throw new Error("no way through");
    }
  }
}
