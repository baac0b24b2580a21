package {
  public class Maze {
    public var exits:Vector.<Vector.<int>> = new Vector.<Vector.<int>>();

    public function Maze(side:int) {
      for (var cell:int = 0; cell < side * side; cell++) {
        var near:Vector.<int> = new Vector.<int>();
        if (cell % side > 0) near.push(cell - 1);
        if (cell % side < side - 1) near.push(cell + 1);
        if (cell >= side && cell % 3 != 0) near.push(cell - side);
        if (cell < side * (side - 1) && cell % 5 != 0) near.push(cell + side);
        exits.push(near);
      }
    }

    /** The way from the last cell back to a start. */
    public function search(queue:Vector.<int>):Vector.<int> {
      var from:Vector.<int> = new Vector.<int>(exits.length);
      from[queue[0]] = -1;
      while (queue.length > 0) {
        var cell:int = queue.shift();
        for each (var next:int in exits[cell]) {
          if (from[next] != 0) continue;
          from[next] = cell + 1;
          queue.push(next);
        }
      }
      var path:Vector.<int> = new Vector.<int>();
      for (cell = exits.length - 1; cell >= 0; cell = from[cell] - 1) path.push(cell);
      return path;
    }
  }
}
