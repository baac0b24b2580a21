package {
  import flash.display.Sprite;
  import flash.utils.*;
  import flash.geom.Point;
  import p.*;
  public class Test extends Sprite implements IShape {
    private var list:Array = [1,2,3];
    private var cb:Function = function():* { return list.length; };
    static var calls:int;
    private var v:Vector.<uint> = new <uint>[1,2];
    private var _w:int;
    public function area(scale:int = 1):Number {
      return scale * 1.5;
    }
    public function get id():String {
      return "me";
    }
    function get w():int {
      calls++;
      return _w;
    }
    function set w(x:int):void {
      _w = x;
    }
    function me():Test {
      calls++;
      return this;
    }
    function noReturn(b:Boolean):int {
      if (b) return 3;
      return undefined;
    }
    function opt(a:int, s:String = null, o:* = 4, ...r):String {
      return a + "|" + s + "|" + o + "|" + r.length;
    }
    public function Test() {
      counter += 2.7;
      counter++;
      trace(counter, Reg.g, Reg.K);
      var b:Bag = new Bag();
      b.x = 1;
      b["y"] = 2;
      var ks:Array = [];
      for (var k:String in b) ks.push(k);
      trace(ks.sort(), delete b.x, b.x, "size" in b, "secret" in b, b.hasOwnProperty("m"));
      var l:List = new List(4,5,6);
      trace(l, l.length, l.find(5), l.last, l is Array, l.slice(1) is List, l.tag);
      for (k in l) trace(k);
      var e:Err = new Err("x");
      trace(e, e.errorID, e.code, e.name, e is Error);
      trace(new Ev("a", 1).bubbles, new Ev("a",1).type);
      me().w += 2.5;
      me().w++;
      trace(_w, me().w--, _w);
      v[0] -= 2;
      v[1]++;
      trace(v, v[0]--, --v[1]);
      var o:Object = this;
      trace(o.area(2.9), o["area"]("3"), o.id, cb());
      var name:String = "area";
      trace(o[name](2.9));
      var f:Function = opt;
      trace(f(1.9, 5), f("7", null, null, 1, 2), f.length, opt.call(null, 2.2));
      var fs:Array = [];
      for (var i:int = 0; i < 2; i++) {
        var j:int = i * 2;
        fs.push(function():int { return j; });
      }
      trace(fs[0](), fs[1]());
      for (var n:int = 0; n < 2; n++) {
        var acc:String;
        acc += "x";
      }
      trace(acc, n);
      switch (n) {
        case 2: var z:int = 5;
        case 3: z++;
        default: trace(z);
      }
      var s:IShape = this;
      var sf:Function = s.area;
      trace(sf(1.7), s is Sprite, Sprite(s) == this, noReturn(false));
      var d:Dictionary = new Dictionary();
      d[this] = 1;
      d[opt] = 2;
      d[1] = "a";
      d[null] = "n";
      trace(d[opt], d["1"], d["null"], opt in d);
      var c:Class = Point;
      var pt:* = new c("3", null);
      trace(pt, typeof pt.x, pt is c);
      pt.x = "5";
      trace(pt.x + 1);
      var u:uint = -1;
      var q:int = u;
      trace(u + 1, q, u > q, u == q, u >>> 0, ~u, -u, int(u / 2), uint(-2.7), 7 / 2 >> 0, -7 % 3);
      var arr:Array = [3, "10", 2];
      arr.length = 5;
      trace(arr, arr.indexOf(10), arr.sort(), arr.join(undefined), [[1,[2]],null,this].toString(), [this].join("-"));
      trace("" + [this], String(null), String(undefined), Number(""), Number("0x10"), int("12px"), parseInt("12px"), Boolean("false"), (5).toFixed(1), (255).toString(16), 1.5 + "1");
      var any:* = this;
      var t:String = "t";
      t += any;
      trace(t, any + any, any + 1, any == "[object Test]");
      any += "!";
      trace(any);
      var obj:Object = {a: 1, "b c": 2, 3: 4, toString: function():String { return "custom " + this.a; }};
      trace(obj, "x" + obj, obj[3]);
      var ob2:Object = {};
      trace(ob2["toString"] is Function, ob2.constructor, ob2["valueOf"] == null, ob2.foo, "constructor" in ob2);
      var date:Date = new Date(2020, 0, 31);
      date.month++;
      trace(date.date, date.fullYear, date < new Date(2021,0,1));
      function rec(x:int):int {
        return x <= 0 ? _w : rec(x - 0.5);
      }
      trace(rec(3));
      var x:XML = <a><b v="1"/><b v="2"/></a>;
      var sum:int;
      for each (var bb:XML in x.b) sum += bb.@v;
      trace(sum, x.b[0].@v + x.b[1].@v, x.b.@v.length(), Number(x.b[1].@v) * 2, x.c == undefined, x.b[0].@v == 1);
      switch (String(x.b[0].@v)) {
        case "1": trace("one");
      }
      var bo:Boolean = x.@none;
      var st:String = x.@none;
      trace(bo, st === "");
      lbl: {
        trace("in");
        break lbl;
      }
      do {
        var dw:int = 1;
      }
      while (false);
      trace(dw);
      var vv:Vector.<Vector.<Number>> = new Vector.<Vector.<Number>>(2);
      vv[0] = new <Number>[1];
      vv[0][1] = 2;
      trace(vv, vv[1], vv[0].concat(new <Number>[3]).reverse(), getQualifiedClassName(vv));
      var by:ByteArray = new ByteArray();
      by[2] = 257;
      by[0] += 3;
      trace(by.length, by[2], by[0], by[9]);
      trace("a.b".replace(".", "$&$&"), "abc".substr(-2), "a,b".split(",", 1), "".split("").length, "abc".charAt(), "abc".charCodeAt(9), Math.max(), Math.round(-2.5), "x".concat(this));
      trace("done");
    }
  }
}
