package {
  import flash.data.EncryptedLocalStore;
  import flash.display.Sprite;
  import mx.formatters.DateBase;
  public class Test extends Sprite {
    public function Test() {
      var rights:XML = <rights><right access="read"/><right access="write"/></rights>;
      trace(rights.right.(@access.charAt(0) == "w").@access);
      trace(6.02 * Math.pow(10, -23) == Number("6.02e-23"), DateBase.monthNamesShort[11]);
      try { EncryptedLocalStore.reset(); } catch (error:Error) { trace(error.message); }
    }
  }
}
