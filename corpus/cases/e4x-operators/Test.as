package {
    import flash.display.Sprite;

    public class Test extends Sprite {
        public function Test() {
            var tag:String = "tool";
            var note:String = "a < b & \"c\"";
            var shed:XML = <shed>
                <{tag} id="1" note={note}><name>saw</name><price>12</price></{tag}>
                <tool id="2"><name>axe</name><price>30</price></tool>
                <tool id="3"><name>{note}</name><price>7</price></tool>
            </shed>;
            trace(shed);
            trace(shed.tool[1].name, shed.tool[1].name(), shed.tool.length(), shed..price.length(), shed..@id);
            trace(shed.tool.(@id > 1).name[0], shed.tool.(price == 12).@id, shed.tool.(name == "axe").price * 2);
            trace(shed.tool.(hasOwnProperty("@note")).@id, shed.tool.(attribute("note") == "").length());
            try {
                trace(shed.tool.(@note == "x").length());
            } catch (error:ReferenceError) {
                trace(error.errorID);
            }
            trace(shed.tool[0].name.toUpperCase(), typeof shed.tool, shed.none == undefined, "tool" in shed);

            for each (var tool:XML in shed.tool) tool.@id = int(tool.@id) * 10;
            shed.tool[0].price += 5;
            shed.tool[1] += <rack/>;
            shed.owner.address.@town = "Ely";
            delete shed.tool[2];
            delete shed.tool.@note;
            delete shed..price;
            try {
                delete shed.tool.(@id == 10);
            } catch (refusal:TypeError) {
                trace(refusal.errorID);
            }
            XML.prettyPrinting = false;
            trace(shed);

            var list:XMLList = <><a/>text</> + <b/>;
            for (var index:String in list) trace(index, list[index].nodeKind());
            var untyped:* = shed;
            trace(untyped.tool[0].name, untyped.tool[0].@["id"], untyped.*.length(), untyped.tool[0] === shed.tool[0]);
            var text:String = shed.tool[1].price;
            var number:Number = shed.tool[1].price;
            trace(text + 1, number + 1, shed.tool[1].price + 1);
        }
    }
}
