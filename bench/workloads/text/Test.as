package {
  import flash.display.Sprite;
  /** Building strings, scanning them by character, splitting, and numbers to and from text. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      for (var round:int = 0; round < 250; round++) {
        var text:String = "";
        for (var i:int = 0; i < 1000; i++) text += "Item" + i + "," + (i * 37 + round) % 1000 + "," + i / 4 + ";";
        total += countDigits(text);
        var rows:Array = text.split(";");
        for (i = 0; i < rows.length - 1; i++) {
          var fields:Array = rows[i].split(",");
          var name:String = fields[0];
          total += parseInt(fields[1]) + Number(fields[2]) + int(name.substr(4));
          if (name.toUpperCase().indexOf("M1") >= 0) total += fields.join("-").replace(/\d+/g, "#").length;
          total += (i * 7).toString(16).length;
        }
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private function countDigits(text:String):int {
      var digits:int = 0;
      for (var i:int = 0; i < text.length; i++) {
        var letter:String = text.charAt(i);
        if (letter >= "0" && letter <= "9") digits++;
        else if (text.charCodeAt(i) == 59) digits += 2;
      }
      return digits;
    }
  }
}
