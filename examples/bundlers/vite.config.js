import as3ts from "as3ts/vite";

export default { plugins: [as3ts()] };
