package q {
  public class P2 extends P1 {
    public var b:int = P1.seq();
    public function P2() {
      trace("P2 pre");
      super();
      trace("P2", b);
    }
  }
}
