package q {
  public class B {
    public static const Y:int = 2;
    public static var Z:String = "wz";
  }
}
