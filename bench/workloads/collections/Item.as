package {
  public class Item {
    public var id:int, price:int, name:String, kind:String;
    public function Item(id:int) { this.id = id; name = "item" + id; kind = "kind" + id % 100; }
  }
}
