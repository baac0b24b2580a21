package { import flash.display.Sprite; public class Document extends Sprite { public function Document() { trace("hello"); } } }
