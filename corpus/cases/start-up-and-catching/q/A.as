package q {
  public class A {
    public static const X:int = B.Y + 1;
    public static var list:Array = [X, B.Z];
  }
}
