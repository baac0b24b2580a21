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
        }
    }
}
