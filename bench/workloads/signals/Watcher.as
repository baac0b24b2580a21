package {
  public class Watcher {
    public var heard:int;
    public function hear(x:int, y:int):void { heard += (x & 3) + y; }
  }
}
