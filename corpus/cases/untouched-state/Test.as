package {
    import flash.display.Sprite;
    import flash.geom.Matrix;
    import flash.system.ApplicationDomain;
    import flash.text.TextField;

    /** What stays the same when something beside it changes, and what doesn't. */
    public class Test extends Sprite {
        public function Test() {
            trace(ApplicationDomain.currentDomain === ApplicationDomain.currentDomain);
            trace(loaderInfo.contentType, stage.loaderInfo.contentType);

            var sprite:Sprite = new Sprite();
            sprite.transform.matrix = new Matrix(1, 0, 3, 0);
            sprite.scaleX = 2;
            trace(sprite.transform.matrix);

            var field:TextField = new TextField();
            addChild(field);
            field.text = "one two";
            field.setSelection(0, 3);
            field.replaceSelectedText("three");
            trace(field.text, field.selectionBeginIndex, field.selectionEndIndex);
        }
    }
}
