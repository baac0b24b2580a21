package {
    import flash.display.*;
    import flash.events.*;
    import flash.utils.*;

    public class Test extends Sprite {
        public function Test() {
            var bitmap:Bitmap = new Bitmap(new BitmapData(7, 2));
            bitmap.bitmapData.dispose();
            trace(bitmap.width, new Bitmap(bitmap.bitmapData).width);

            var names:Dictionary = new Dictionary();
            names["kept"] = 1;
            names.setPropertyIsEnumerable("kept", false);
            for (var name:String in names) trace(name);

            var bytes:ByteArray = new ByteArray();
            bytes.writeUTFBytes("no image");
            var loader:Loader = new Loader();
            loader.contentLoaderInfo.addEventListener("progress", function (event:ProgressEvent):void {
                trace(event.bytesLoaded, loader.contentLoaderInfo.bytes.length);
            });
            loader.contentLoaderInfo.addEventListener("ioError", function (event:IOErrorEvent):void {
                trace(event.text);
            });
            loader.loadBytes(bytes);
            trace("returned", new MouseEvent("click").movementX);

            trace(getDefinitionByName("flash.utils.getTimer") is Function);
            var Wrapper:* = function ():void {};
            Wrapper.prototype = new XML();
            trace(typeof new Wrapper(), typeof new XML(), typeof new XMLList());
            Array.prototype[0] = "inherited";
            trace.apply(null, new Array(1));
            trace("\u1f80\u03f2".toUpperCase() == "\u1f88\u03a3");
            Object.prototype.toString = function ():String { return "replaced"; };
            trace(new EventDispatcher().toString());
        }
    }
}
