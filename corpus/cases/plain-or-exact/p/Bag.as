package p {
  public dynamic class Bag {
    public var size:int = 1;
    private var secret:int = 2;
    public function m():int {
      return size;
    }
  }
}
