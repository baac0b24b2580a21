package {
    import fl.motion.Color;
    import fl.motion.MatrixTransformer;
    import fl.motion.easing.*;
    import flash.display.Sprite;
    import flash.geom.Matrix;
    import flash.geom.Point;

    public class Test extends Sprite {
        public function Test() {
            var color:Color = new Color();
            color.setTint(0xFF8000, 0.5);
            transform.colorTransform = color;
            trace(transform.colorTransform.redOffset, color.greenOffset, color.blueMultiplier);
            color.brightness = -0.25;
            trace(color.brightness, color.redMultiplier, color.redOffset);
            trace(Color.interpolateColor(0xFF0000FF, 0x00FF0000, 0.5).toString(16));
            trace(Color.interpolateTransform(new Color(), color, 0.5).greenMultiplier);

            var matrix:Matrix = new Matrix(2, 0, 0, 3);
            MatrixTransformer.rotateAroundInternalPoint(matrix, 5, 0, 90);
            var pivot:Point = matrix.transformPoint(new Point(5, 0));
            trace(Math.round(pivot.x), Math.round(pivot.y), MatrixTransformer.getRotation(matrix));
            MatrixTransformer.setRotation(matrix, 30);
            trace(Math.round(MatrixTransformer.getSkewX(matrix)), Math.round(MatrixTransformer.getScaleY(matrix)));

            for each (var family:Object in [Linear, Quadratic, Cubic, Quartic, Quintic, Sine, Circular, Exponential]) {
                trace(Math.round(family.easeIn(1, 0, 1000, 2)), Math.round(family.easeOut(1, 0, 1000, 2)));
            }
            trace(Back.easeOut(2, 5, 10, 2), Bounce.easeOut(2, 5, 10, 2), Elastic.easeOut(2, 5, 10, 2));
        }
    }
}
