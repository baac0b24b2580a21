package q {
  public class Holder {
    public var owner:Object;
    public function Holder(o:Object) {
      owner = o;
      trace("sees", o.val);
    }
  }
}
