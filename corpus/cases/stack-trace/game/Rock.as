package game {
  public class Rock {
    public function fall():void {
      var later:Function = function ():void {
        trace(speed);
      };
      later();
    }

    public function get speed():String {
      return where();
    }

    public static function where():String {
      return new Error("here").getStackTrace();
    }
  }
}
