package {
  import flash.display.Sprite;
  /** Regular expressions, JSON and a switch on strings, over the lines of a log. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var verbs:Array = ["GET", "PUT", "POST", "HEAD"], log:String = "";
      for (var i:int = 0; i < 200; i++) log += verbs[i % 4] + " /item/" + i * 37 + " user" + i % 9 + "@host " + i % 500 + "ms\n";
      var total:int = 0;
      for (var round:int = 0; round < 1200; round++) {
        var pattern:RegExp = /^(\w+) (\S+) \S+ (\d+)ms$/gm, entries:Array = [], match:Object;
        while ((match = pattern.exec(log)) != null) entries.push({verb: match[1], path: match[2], time: int(match[3]) + round});
        var copies:Array = JSON.parse(JSON.stringify(entries)) as Array;
        for (i = 0; i < copies.length; i++) total += weigh(copies[i].verb) * copies[i].time + copies[i].path.length;
        total += log.replace(/(\w+)@(\w+)/g, "$2:$1").indexOf("host:user8") + log.match(/\d+ms/g).length;
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private function weigh(verb:String):int {
      switch (verb) {
        case "GET": return 1;
        case "PUT": case "POST": return 3;
      }
      return 0;
    }
  }
}
