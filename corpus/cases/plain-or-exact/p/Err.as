package p {
  public class Err extends Error {
    public var code:int = 7;
    public function Err(m:String) {
      code = 9;
      name = "Err";
      super(prefix() + m, code);
    }
    function prefix():String {
      return "E:";
    }
  }
}
