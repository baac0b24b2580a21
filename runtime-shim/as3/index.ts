export * from "./builtins/index.js";
export * from "./xml/index.js";

export { constructs, initBase, splitConstructor } from "./classes/construction.js";
export type { ClassDeclaration } from "./classes/declaration.js";
export { declareClass } from "./classes/declareClass.js";
export { defineInterface, type Interface } from "./classes/defineInterface.js";
export { declareDefinition } from "./classes/definitions.js";
export { afterStart, onFirstUse, startClass } from "./classes/staticStartUp.js";
export { coerceString, stringOf, toNumber, toPrimitive } from "./conversions.js";
export { caught, caughtAs } from "./errors/caught.js";
export { flashError, throwError } from "./errors/flashError.js";
export { leaveOut, leftOut } from "./errors/leftOut.js";
export { missingClass, notProvided, throwNotProvided } from "./errors/notProvided.js";
export { argumentsOf, checkArgumentCount } from "./functions/arguments.js";
export { bound } from "./functions/bound.js";
export { callHook } from "./functions/callHook.js";
export { callFunction, construct } from "./functions/calls.js";
export { functionLength } from "./functions/functionLength.js";
export { applyFunction, callWithThis } from "./functions/invoke.js";
export { add, equals, strictEquals, typeOf } from "./operators.js";
export { setTraceOutput } from "./output.js";
export { callProperty, deleteProperty, getProperty, isIn, setProperty } from "./properties/access.js";
export { elementsOf } from "./properties/elements.js";
export { keysOf, namesOf, valuesOf } from "./properties/enumeration.js";
export { multiname } from "./properties/names.js";
export { hasOwn, isEnumerable, setEnumerable } from "./properties/ownProperties.js";
export { instanceOf, isPrototypeOf, prototypeOf } from "./properties/prototypes.js";
export {
  callSuper,
  constructorOf,
  constructProperty,
  getSuper,
  holderOf,
  methodOf,
  property,
  readGlobal,
  setSuper,
  toStringOf,
  withObject,
} from "./properties/references.js";
export { scriptGlobal } from "./scriptGlobal.js";
export { asType, cast, isArray, isType } from "./typeTests.js";
export type { ASObject } from "./types.js";
export { newVector, toVector, vectorOf, vectorType } from "./vectors/vectorType.js";

export { AS3 } from "./toplevel/AS3.js";
export { ArgumentError } from "./toplevel/ArgumentError.js";
export { Class } from "./toplevel/Class.js";
export { DefinitionError } from "./toplevel/DefinitionError.js";
export { Error } from "./toplevel/Error.js";
export { EvalError } from "./toplevel/EvalError.js";
export { RangeError } from "./toplevel/RangeError.js";
export { ReferenceError } from "./toplevel/ReferenceError.js";
export { SecurityError } from "./toplevel/SecurityError.js";
export { SyntaxError } from "./toplevel/SyntaxError.js";
export { TypeError } from "./toplevel/TypeError.js";
export { URIError } from "./toplevel/URIError.js";
export { UninitializedError } from "./toplevel/UninitializedError.js";
export { Vector } from "./toplevel/Vector.js";
export { VerifyError } from "./toplevel/VerifyError.js";
export { int } from "./toplevel/int.js";
export { trace } from "./toplevel/trace.js";
export { uint } from "./toplevel/uint.js";
