package p {
  public dynamic class List extends Array {
    public var tag:String = "t";
    public function List(...r) {
      for each (var x:* in r) push(x);
    }
    public function find(v:*):int {
      return indexOf(v);
    }
    public function get last():* {
      return this[length-1];
    }
  }
}
