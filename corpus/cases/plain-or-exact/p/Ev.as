package p {
  import flash.events.Event;
  public class Ev extends Event {
    public var d:Object;
    public function Ev(t:String, d:Object) {
      this.d = d;
      super(t, this.d != null);
    }
  }
}
