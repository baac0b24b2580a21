function execute(program, variables) {
  const stack = [];
  for (const step of program) {
    switch (step.op) {
      case "push": stack.push(step.value); break;
      case "load": stack.push(variables[step.name]); break;
      case "store": variables[step.name] = stack.pop(); break;
      case "add": stack.push(stack.pop() + stack.pop()); break;
      case "and": stack.push(stack.pop() & stack.pop()); break;
    }
  }
}
function run() {
  const program = [
    { op: "push", value: 1 }, { op: "load", name: "x" }, { op: "add" },
    { op: "push", value: 1023 }, { op: "and" }, { op: "store", name: "x" },
    { op: "load", name: "x" }, { op: "load", name: "y" }, { op: "add" }, { op: "store", name: "y" },
  ];
  const variables = { x: 0, y: 0 };
  for (let i = 0; i < 2000000; i++) execute(program, variables);
  return variables.y;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
