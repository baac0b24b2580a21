package {
  public class Matrix4 {
    public var cells:Vector.<Number>;
    public function Matrix4(cells:Vector.<Number>) { this.cells = cells; }
    public static function rotation(step:int):Matrix4 {
      var sin:Number = Tables.SINES[step % Tables.STEPS];
      var cos:Number = Tables.SINES[(step + Tables.STEPS / 4) % Tables.STEPS];
      return new Matrix4(new <Number>[cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    }
    public function times(other:Matrix4):Matrix4 {
      var product:Vector.<Number> = new Vector.<Number>(Tables.CELLS, true);
      for (var row:int = 0; row < Tables.SIDE; row++)
        for (var column:int = 0; column < Tables.SIDE; column++)
          for (var k:int = 0; k < Tables.SIDE; k++)
            product[row * Tables.SIDE + column] += cells[row * Tables.SIDE + k] * other.cells[k * Tables.SIDE + column];
      return new Matrix4(product);
    }
    public function spread(points:Vector.<Number>):Number {
      var widest:Number = 0;
      for (var at:int = 0; at < points.length; at += Tables.SIDE) {
        var x:Number = 0;
        for (var k:int = 0; k < Tables.SIDE; k++) x += cells[k] * points[at + k];
        widest = Math.max(widest, Math.abs(x));
      }
      return widest;
    }
  }
}
