package {
  import flash.display.Sprite;
  /** Vector.<Number> maths, short-lived Vectors, another class's constants and a table that a static method fills. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var sum:Number = 0;
      var points:Vector.<Number> = new Vector.<Number>();
      for (var i:int = 0; i < 40; i++) points.push(i * 0.5, i * 0.25, 1.5, 1);
      for (var round:int = 0; round < 200000; round++) {
        var matrix:Matrix4 = Matrix4.rotation(round).times(Matrix4.rotation(round * 7));
        sum += matrix.spread(points) + Math.pow(matrix.cells[0], 3);
      }
      var total:int = Math.round(sum / 100);
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
  }
}
