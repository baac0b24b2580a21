package {
  import flash.display.Sprite;
  /** An interpreter: for each over short Arrays, an untyped stack, variables by name. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      var program:Array = [
        {op: "push", value: 1}, {op: "load", name: "x"}, {op: "add"},
        {op: "push", value: 1023}, {op: "and"}, {op: "store", name: "x"},
        {op: "load", name: "x"}, {op: "load", name: "y"}, {op: "add"}, {op: "store", name: "y"}
      ];
      var variables:Object = {x: 0, y: 0};
      for (var i:int = 0; i < 2000000; i++) execute(program, variables);
      total = variables.y;
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    public function execute(program:Array, variables:Object):void {
      var stack:Array = [];
      for each (var step:Object in program) {
        switch (step.op) {
          case "push": stack.push(step.value); break;
          case "load": stack.push(variables[step.name]); break;
          case "store": variables[step.name] = stack.pop(); break;
          case "add": stack.push(stack.pop() + stack.pop()); break;
          case "and": stack.push(stack.pop() & stack.pop()); break;
        }
      }
    }
  }
}
