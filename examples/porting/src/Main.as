package {
    import flash.display.Sprite;
    import js.NumberFormat;
    import shop.Bundle;
    import shop.Item;

    public class Main extends Sprite {
        public function Main() {
            var euros:NumberFormat = new NumberFormat("en", {style: "currency", currency: "EUR"});
            for each (var item:Item in [new Item("Tea", 350), new Bundle("Cups", 200, 6)]) {
                trace(item.label, euros.format(item.total() / 100));
            }
        }
    }
}
