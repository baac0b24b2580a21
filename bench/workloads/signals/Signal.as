package {
  public class Signal {
    private var listeners:Vector.<Function> = new Vector.<Function>();
    public function add(listener:Function):void { listeners.push(listener); }
    public function remove(listener:Function):void { listeners.splice(listeners.indexOf(listener), 1); }
    public function dispatch(...values):void {
      for each (var listener:Function in listeners) listener.apply(null, values);
    }
  }
}
