package {
  import flash.display.Sprite;
  import flash.geom.Rectangle;
  /** An object pool, Vectors as stacks and queues, Points and Rectangles, default and rest arguments. */
  public class Test extends Sprite {
    private var bullets:Vector.<Bullet> = new Vector.<Bullet>();
    private var recent:Vector.<int> = new Vector.<int>();
    private var arena:Rectangle = new Rectangle(0, 0, 100, 100);
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      for (var frame:int = 0; frame < 200000; frame++) {
        for (var i:int = 0; i < 4; i++) bullets.push(Bullet.take((frame * 7 + i) % 100, (frame + i * 13) % 100));
        bullets.unshift(Bullet.take(50.5, frame % 100, 40));
        recent.push(step());
        if (recent.length > 500) total += sum(recent.shift(), recent[0], bullets.length);
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private function step():int {
      var lost:int = 0;
      for (var i:int = bullets.length - 1; i >= 0; i--) {
        var bullet:Bullet = bullets[i];
        bullet.position.offset(bullet.speed.x, bullet.speed.y);
        if (--bullet.life > 0 && arena.containsPoint(bullet.position)) continue;
        bullets.splice(i, 1);
        bullet.release();
        lost++;
      }
      return lost;
    }
    private function sum(...terms):int {
      var result:int = 0;
      for each (var term:int in terms) result += term;
      return result;
    }
  }
}
