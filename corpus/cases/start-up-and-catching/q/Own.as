package q {
  public class Own {
    public var h:Holder = new Holder(this);
    public var val:int = 3;
    public var fn:Function = show;
    public var lazy:Function = function():* { return val; };
    function show():int {
      return val;
    }
  }
}
