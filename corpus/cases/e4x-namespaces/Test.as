package {
    import flash.display.Sprite;

    public class Test extends Sprite {
        private static const FEED:XML = <feed xmlns="urn:feed" xmlns:geo="urn:geo">
            <entry geo:zone="4" zone="none"><title>Tide</title><geo:point>52 1</geo:point></entry>
        </feed>;

        public function Test() {
            var feed:Namespace = FEED.namespace();
            var geo:Namespace = FEED.namespace("geo");
            trace(FEED.entry.length(), FEED.feed::entry.length(), FEED.*::entry.*::*.length());
            trace(FEED..geo::point, FEED.feed::entry.@geo::zone, FEED.feed::entry.@zone, FEED.feed::entry.@*::zone);
            trace(FEED.feed::["entry"].geo::*.name(), FEED[new QName(feed, "entry")].length());
            withDefault();
            trace(FEED.entry.length(), <plain/>.name());
            withOpenNamespace();

            var copy:XML = FEED.copy();
            copy.feed::entry.geo::depth = 9;
            trace(copy.feed::entry.geo::depth.name(), copy..geo::depth.namespace().prefix);
        }

        private function withDefault():void {
            default xml namespace = new Namespace("urn:feed");
            trace(FEED.entry.title, <plain/>.name());
        }

        private function withOpenNamespace():void {
            use namespace atom;
            trace(FEED.entry.title);
        }
    }
}

namespace atom = "urn:feed";
