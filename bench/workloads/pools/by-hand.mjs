const spare = [];
class Bullet {
  position = { x: 0, y: 0 };
  speed = { x: 0, y: 0 };
  life = 0;
  static take(x, y, life = 20) {
    const bullet = spare.pop() ?? new Bullet();
    bullet.position.x = x;
    bullet.position.y = y;
    bullet.speed.x = y / 50 - 1;
    bullet.speed.y = 1 - x / 50;
    bullet.life = life;
    return bullet;
  }
  release() {
    spare.push(this);
  }
}
const bullets = [];
const arena = { x: 0, y: 0, width: 100, height: 100 };
const contains = (area, { x, y }) => x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
function step() {
  let lost = 0;
  for (let i = bullets.length - 1; i >= 0; i--) {
    const bullet = bullets[i];
    bullet.position.x += bullet.speed.x;
    bullet.position.y += bullet.speed.y;
    if (--bullet.life > 0 && contains(arena, bullet.position)) continue;
    bullets.splice(i, 1);
    bullet.release();
    lost++;
  }
  return lost;
}
function sum(...terms) {
  let result = 0;
  for (const term of terms) result += term;
  return result;
}
function run() {
  const recent = [];
  let total = 0;
  for (let frame = 0; frame < 200000; frame++) {
    for (let i = 0; i < 4; i++) bullets.push(Bullet.take((frame * 7 + i) % 100, (frame + i * 13) % 100));
    bullets.unshift(Bullet.take(50.5, frame % 100, 40));
    recent.push(step());
    if (recent.length > 500) total += sum(recent.shift(), recent[0], bullets.length);
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
