package {
  import flash.display.Sprite;
  import q.*;
  import flash.utils.*;
  import flash.events.*;
  public class Test extends Sprite {
    const helper:Helper = new Helper(2);
    public function Test() {
      trace(Color.count, Color.NAMES.r, Color.NAMES.n);
      trace(Base.kid().x);
      trace(B.Z, A.X, A.list);
      trace(Single.i.v, Single.c());
      new P2();
      var o:Own = new Own();
      trace(o.fn(), o.lazy(), helper.n, TABLE, twice(2.5));
      var c:Class = Kid;
      trace(c.made, c.hasOwnProperty("kid"), getQualifiedClassName(c), Object(o).constructor, o is Object, Class(getDefinitionByName("q.A")).X);
      try {
        thrower(1);
      }
      catch (e:TypeError) {
        trace(e.errorID);
      }
      try {
        thrower(2);
      }
      catch (e:Error) {
        trace(e.errorID);
      }
      try {
        thrower(3);
      }
      catch (e:Error) {
        trace(e.errorID);
      }
      try {
        thrower(4);
      }
      catch (e:Error) {
        trace(e.errorID);
      }
      try {
        thrower(5);
      }
      catch (e:Error) {
        trace(e.errorID);
      }
      trace(fin());
      with (o) {
        val = 2.7;
        trace(val, fn());
      }
      with (Math) trace(floor(PI));
      trace(JSON.stringify(new Helper(3)), JSON.stringify({a:[1,undefined,NaN]}));
      var ba:ByteArray = new ByteArray();
      ba.writeObject(new Helper(4));
      ba.position = 0;
      trace(ba.readObject().n);
      trace("done");
    }
    function thrower(k:int):void {
      var any:* = new Helper(1);
      var f:Function;
      var s:Sprite;
      if (k == 1) s = any;
      if (k == 2) any.nope();
      if (k == 3) f();
      if (k == 4) any.k = 2;
      if (k == 5) any.m(1, 2);
    }
    function fin():int {
      for (var i:int = 0; i < 2; i++) {
        try {
          continue;
        }
        finally {
          trace("f", i);
        }
      }
      try {
        return 1.9;
      }
      finally {
        trace("last");
      }
      return 0;
    }
  }
}
class Helper {
  public var n:int;
  public const k:int = 1;
  private var hid:int;
  function Helper(n:int) {
    this.n = n;
  }
  public function m():void {
  }
}
const TABLE:Array = [1, 2];
function twice(n:int):int {
  return n * 2;
}
