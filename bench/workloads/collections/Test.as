package {
  import flash.display.Sprite;
  import flash.utils.Dictionary;
  /** for each and for..in over Arrays, Objects and Dictionaries; Vectors as queues; sorting. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      var items:Array = [];
      for (var i:int = 0; i < 600; i++) items.push(new Item(i));
      for (var round:int = 0; round < 1000; round++) {
        var groups:Object = {};
        var ranks:Dictionary = new Dictionary(), byName:Dictionary = new Dictionary();
        for each (var item:Item in items) {
          item.price = (item.id * 7919 + round * 31) % 10007;
          addTo(groups, item);
          ranks[item] = item.price & 7;
          byName[item.name] = item;
        }
        for each (var group:Array in groups) for each (item in group) total += item.price & 3;
        total += countKeys(groups);
        for (var key:Object in ranks) total += ranks[key];
        for each (item in byName) if (byName[item.name] === item) total++;
        var sorted:Array = items.slice(0, 200);
        sorted.sortOn("price", Array.NUMERIC);
        var queue:Vector.<Item> = new Vector.<Item>();
        for each (item in sorted) if (queue.indexOf(item) < 0) queue.push(item);
        queue.sort(byId);
        while (queue.length > 20) total += queue.shift().id + queue.pop().id + queue.splice(3, 1)[0].id;
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private function addTo(groups:Object, item:Item):void {
      if (!(item.kind in groups)) groups[item.kind] = [];
      groups[item.kind].push(item);
    }
    private function countKeys(groups:Object):int {
      var count:int = 0;
      for (var kind:String in groups) count += kind.length + groups[kind].length;
      return count;
    }
    private function byId(a:Item, b:Item):int { return b.id % 50 - a.id % 50 || a.id - b.id; }
  }
}
