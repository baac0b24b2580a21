package {
  public class Tables {
    public static const SIDE:int = 4;
    public static const CELLS:int = SIDE * SIDE;
    public static const STEPS:int = 1024;
    public static const SINES:Vector.<Number> = makeSines();
    private static function makeSines():Vector.<Number> {
      var sines:Vector.<Number> = new Vector.<Number>(STEPS, true);
      for (var i:int = 0; i < STEPS; i++) sines[i] = Math.sin(i * 2 * Math.PI / STEPS);
      return sines;
    }
  }
}
