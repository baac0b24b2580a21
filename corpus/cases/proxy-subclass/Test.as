package {
    import flash.display.Sprite;

    public class Test extends Sprite {
        public function Test() {
            var bag:Bag = new Bag();
            bag.apple = 1;
            bag["pear"] = 2;
            bag.apple += 10;
            trace(bag.apple, bag.size, bag.shake(1, 2), "pear" in bag, bag.@ripe);
            for (var key:String in bag) trace(key);
            delete bag.pear;
            var untyped:* = bag;
            for each (var value:* in untyped) trace(value);
            trace(untyped.size, untyped.apple, untyped.shake());
        }
    }
}

import flash.utils.Proxy;
import flash.utils.flash_proxy;

dynamic class Bag extends Proxy {
    private var names:Array = [];
    private var values:Object = {};

    public function get size():int {
        return names.length;
    }

    override flash_proxy function getProperty(name:*):* {
        return flash_proxy::isAttribute(name) ? "attribute " + name : values[String(name)];
    }

    override flash_proxy function setProperty(name:*, value:*):void {
        if (names.indexOf(String(name)) < 0) names.push(String(name));
        values[String(name)] = value;
    }

    override flash_proxy function callProperty(name:*, ...args):* {
        return name + "(" + args + ")";
    }

    override flash_proxy function hasProperty(name:*):Boolean {
        return name in values;
    }

    override flash_proxy function deleteProperty(name:*):Boolean {
        names.splice(names.indexOf(String(name)), 1);
        return delete values[String(name)];
    }

    override flash_proxy function nextNameIndex(index:int):int {
        return index < names.length ? index + 1 : 0;
    }

    override flash_proxy function nextName(index:int):String {
        return names[index - 1];
    }

    override flash_proxy function nextValue(index:int):* {
        return values[names[index - 1]];
    }
}
