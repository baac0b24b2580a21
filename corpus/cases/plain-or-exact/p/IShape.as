package p {
  public interface IShape {
    function area(scale:int = 1):Number;
    function get id():String;
  }
}
