package {
  public interface INode { function get weight():int; }
}
