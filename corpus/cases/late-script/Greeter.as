package {
    public class Greeter {
        {
            trace("class");
        }

        public function Greeter() {
            trace(greeting);
        }
    }
}

trace("script");
var greeting:String = shout("hello");

function shout(text:String):String {
    return text.toUpperCase();
}
