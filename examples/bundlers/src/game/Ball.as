package game {
    public class Ball extends Body {
        public function Ball(color:uint) {
            graphics.beginFill(color);
            graphics.drawCircle(0, 0, 12);
            x = 160;
        }
    }
}
