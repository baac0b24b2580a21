package p {
  public var counter:int = 5;
}
