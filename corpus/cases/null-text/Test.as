package {
  import flash.display.Sprite;
  public class Test extends Sprite {
    private var label:String;
    public function Test() {
      var loose:* = 1, zero:int = 0;
      label += 2;
      label += 3;
      trace(label, typeof label);
      label = null;
      trace(label + loose, label + "!", join(label, 4), typeof join(label, 4));
      trace(-zero is int, 1 / (zero * -1));
    }
    private function join(text:String, count:int):String { return text + count; }
  }
}
