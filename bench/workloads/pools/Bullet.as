package {
  import flash.geom.Point;
  public class Bullet {
    private static var spare:Vector.<Bullet> = new Vector.<Bullet>();
    public var position:Point = new Point(), speed:Point = new Point();
    public var life:int;
    public static function take(x:Number, y:Number, life:int = 20):Bullet {
      var bullet:Bullet = spare.length > 0 ? spare.pop() : new Bullet();
      bullet.position.setTo(x, y);
      bullet.speed.setTo(y / 50 - 1, 1 - x / 50);
      bullet.life = life;
      return bullet;
    }
    public function release():void { spare.push(this); }
  }
}
