package {
  import flash.display.Sprite;
  import flash.net.getClassByAlias;
  import flash.net.registerClassAlias;
  import flash.utils.ByteArray;

  public class Test extends Sprite {
    public function Test() {
      try {
        getClassByAlias("Save");
      } catch (error:ReferenceError) {
        trace(error.errorID);
      }
      registerClassAlias("Save", Save);
      var bytes:ByteArray = new ByteArray();
      bytes.writeObject(new Save());
      bytes.position = 0;
      trace(bytes.readObject());
    }
  }
}

class Save {
  public function get level():int {
    return 1;
  }

  public function set level(value:int):void {
    throw new Error("no such level");
  }
}
