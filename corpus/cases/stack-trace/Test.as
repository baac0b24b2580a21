package {
  import flash.display.Sprite;
  import game.Rock;

  public class Test extends Sprite {
    public function Test() {
      new Rock().fall();
      try {
        getChildAt(0);
      } catch (error:RangeError) {
        trace(error.getStackTrace());
      }
    }
  }
}
