package { import flash.display.Sprite; public class Test extends Sprite {} }

import avmplus.getQualifiedClassName;
import flash.utils.describeType;

function attempt(label:String, action:Function):void {
  try { trace(label, action()); } catch (error:*) { trace(label, "threw", error is Error ? error.errorID : error); }
}

class Badge {
  public const owner:String;
  public function Badge() { owner = "set in the constructor"; }
  public function rename():void { owner = "too late"; }
  public function relabel():* { const label = 1; label = 2; }
  public function get own():Function { return arguments.callee; }
  public function tag():String { return "badge of " + owner.length; }
}
class Tally {
  public const count:Number;
  public function Tally() { count++; }
}
class Medal extends Badge {
  override public function tag():String { return "medal"; }
  public function plainTag(other:Medal):String { return super(other).tag(); }
}

var badge:Badge = new Badge();
trace(badge.owner);
attempt("const member", badge.rename);
attempt("const stepped in a constructor", function () { return new Tally(); });
attempt("const local", badge.relabel);
trace("callee of a getter", badge.own is Function);
trace(new Medal().plainTag(new Medal()));

var made:int = 0;
function box():Object { made++; return {}; }
box().item ||= 1;
trace("||= evaluates its object", made, "times");

var shade = "outer";
function painter() { return shade; }
trace(painter());
with ({shade: "inner"}) { function painter() { return shade; } }
trace(painter());
function both() { var twin; return typeof twin; function twin() {} }
trace(both());

var nothing:String = null, five:Number = 5;
trace(nothing + five, nothing + "5");
attempt("with null", function () { with (nothing) {} });
attempt("delete on text", function () { return delete "abc".length; });
attempt("new on a number", function () { var n = 3; return new n.absent(); });
attempt("extra argument", function () { return new Medal(1); });
attempt("too few for Vector", function () { return new Vector.<int>().some(); });
attempt("no parameters, any arguments", function () { return "ab".replace(/a/, function ():String { return "x"; }); });
attempt("class in a block", function () { return new Buried() is Buried; });
try { class Buried {} } finally {}
trace([1, 2].splice(), "a\nb\n".replace(/^/gm, ">").split("\n"));
var find = String.prototype.indexOf;
trace(find("global"), getQualifiedClassName(1.5), describeType(1).constructor.parameter.@optional);
