/**
 * The syntax tree. Every node covers `start` to `end` of its `SourceText`, without surrounding comments or space.
 * A statement's range includes its semicolon, if it has one. An absent child is `undefined`.
 */
export interface Span {
  start: number;
  end: number;
}

/** A name that is declared or selected, as opposed to an `Identifier`, which is looked up. */
export interface Name extends Span {
  text: string;
}

export interface ExpressionBase extends Span {}

// Types

export type TypeNode = NamedType | VectorType;

/** `int`, `flash.geom.Point`, `*` or `void`. */
export interface NamedType extends Span {
  kind: "NamedType";
  /** The dotted prefix; "" when there is none. */
  packageName: string;
  name: string;
}

export interface VectorType extends Span {
  kind: "VectorType";
  element: TypeNode;
}

// Expressions

export type Expression =
  | Identifier
  | NumberLiteral
  | StringLiteral
  | RegExpLiteral
  | KeywordLiteral
  | This
  | Super
  | ArrayLiteral
  | ObjectLiteral
  | VectorLiteral
  | XmlLiteral
  | FunctionExpression
  | Parenthesized
  | Member
  | Index
  | Selector
  | Filter
  | TypeApplication
  | Call
  | New
  | Unary
  | Update
  | Binary
  | Conditional
  | Assignment
  | Sequence
  | ConfigConstant
  | Invalid;

export interface Identifier extends ExpressionBase {
  kind: "Identifier";
  name: string;
}

export interface NumberLiteral extends ExpressionBase {
  kind: "NumberLiteral";
  value: number;
}

export interface StringLiteral extends ExpressionBase {
  kind: "StringLiteral";
  value: string;
}

export interface RegExpLiteral extends ExpressionBase {
  kind: "RegExpLiteral";
  pattern: string;
  flags: string;
}

export interface KeywordLiteral extends ExpressionBase {
  kind: "KeywordLiteral";
  value: boolean | null;
}

export interface This extends ExpressionBase {
  kind: "This";
}

/** The callee of `super(...)`, or the object of `super.name`. `super(x).name` is a Member of a Call. */
export interface Super extends ExpressionBase {
  kind: "Super";
}

export interface ArrayLiteral extends ExpressionBase {
  kind: "ArrayLiteral";
  /** A hole is `undefined`. */
  elements: (Expression | undefined)[];
}

export interface ObjectLiteral extends ExpressionBase {
  kind: "ObjectLiteral";
  fields: ObjectField[];
}

export interface ObjectField extends Span {
  kind: "ObjectField";
  /** `text` is the property's name: a string's value, or a number as it prints. */
  key: Name;
  /** The `(expression)` that stands as the key, where one does. */
  computedKey: Expression | undefined;
  value: Expression;
}

/** `new <T>[a, b]` */
export interface VectorLiteral extends ExpressionBase {
  kind: "VectorLiteral";
  element: TypeNode;
  items: ArrayLiteral;
}

export interface XmlLiteral extends ExpressionBase {
  kind: "XmlLiteral";
  /** `<>...</>` */
  isList: boolean;
  /** The `{...}` parts, in order. All other text of the literal is markup. */
  holes: XmlHole[];
}

/** Covers the braces too. "tag" is any place inside a tag but an attribute's value. */
export interface XmlHole extends Span {
  kind: "XmlHole";
  place: "content" | "attribute" | "tag";
  expression: Expression;
}

export interface FunctionExpression extends ExpressionBase, FunctionParts {
  kind: "FunctionExpression";
  name: Name | undefined;
  body: Block;
}

export interface Parenthesized extends ExpressionBase {
  kind: "Parenthesized";
  expression: Expression;
}

/** `object.name`, with a plain name. A dotted package path is a chain of these. */
export interface Member extends ExpressionBase {
  kind: "Member";
  object: Expression;
  name: Name;
}

export interface Index extends ExpressionBase {
  kind: "Index";
  object: Expression;
  index: Expression;
}

/** Every other way to name a property: `ns::name`, `x.ns::[key]`, `@id`, `x.@*`, `x.*`, `x..name`, `x..@ns::id`. */
export interface Selector extends ExpressionBase {
  kind: "Selector";
  object: Expression | undefined;
  descendants: boolean;
  attribute: boolean;
  /** `public::x` and the like have an Identifier with that keyword as its name. */
  qualifier: Expression | "*" | undefined;
  /** The name, or "*". Absent when `key` gives it. */
  name: Name | undefined;
  key: Expression | undefined;
}

/** `object.(test)` */
export interface Filter extends ExpressionBase {
  kind: "Filter";
  object: Expression;
  test: Expression;
}

/** `Vector.<T>` as an expression. */
export interface TypeApplication extends ExpressionBase {
  kind: "TypeApplication";
  base: Expression;
  element: TypeNode;
}

export interface Call extends ExpressionBase {
  kind: "Call";
  callee: Expression;
  /** The offset of "(". */
  open: number;
  args: Expression[];
}

export interface New extends ExpressionBase {
  kind: "New";
  callee: Expression;
  /** The offset of "(", or -1 when there are no parentheses. */
  open: number;
  args: Expression[];
}

export interface Unary extends ExpressionBase {
  kind: "Unary";
  operator: "+" | "-" | "~" | "!" | "typeof" | "void" | "delete";
  operand: Expression;
}

export interface Update extends ExpressionBase {
  kind: "Update";
  operator: "++" | "--";
  prefix: boolean;
  operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type LogicalOperator = "&&" | "||";
export type ComparisonOperator = "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=";
export type BinaryOperator =
  ArithmeticOperator | LogicalOperator | ComparisonOperator | "is" | "as" | "in" | "instanceof";

/** A chain leans left and may be thousands deep, so walk `left` with a loop. */
export interface Binary extends ExpressionBase {
  kind: "Binary";
  operator: BinaryOperator;
  operatorStart: number;
  left: Expression;
  right: Expression;
}

export interface Conditional extends ExpressionBase {
  kind: "Conditional";
  test: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface Assignment extends ExpressionBase {
  kind: "Assignment";
  /** The operator of a compound assignment: "+" for `+=`. */
  operator: ArithmeticOperator | LogicalOperator | undefined;
  operatorStart: number;
  target: Expression;
  value: Expression;
}

export interface Sequence extends ExpressionBase {
  kind: "Sequence";
  expressions: Expression[];
}

/** `CONFIG::name`, with the value that it was defined to have. */
export interface ConfigConstant extends ExpressionBase {
  kind: "ConfigConstant";
  name: string;
  value: string | number | boolean | null | undefined;
}

/** Stands where a syntax error was reported. */
export interface Invalid extends ExpressionBase {
  kind: "Invalid";
}

// Declarations

export type ModifierKeyword =
  "public" | "private" | "protected" | "internal" | "static" | "override" | "final" | "dynamic" | "native" | "virtual";

export interface Metadata extends Span {
  kind: "Metadata";
  name: string;
  /** `key` is "" where the source gives only a value. */
  args: { key: string; value: string }[];
}

/** A declaration's range starts at its first metadata, `CONFIG::` condition or modifier. */
export interface Attributes extends Span {
  metadata: readonly Metadata[];
  modifiers: ModifierKeyword[];
  /** A custom namespace among the modifiers. */
  namespace: Identifier | undefined;
  /** The offset of the first modifier; `keywordStart` when there is none. */
  modifiersStart: number;
  /** The offset of `var`, `const`, `function`, `class`, `interface` or `namespace`. */
  keywordStart: number;
}

export interface VariableDeclaration extends Attributes {
  kind: "VariableDeclaration";
  isConst: boolean;
  variables: Variable[];
}

/** `name:Type = value` in a declaration, a parameter list or a catch clause. A rest parameter starts at its dots. */
export interface Variable extends Span {
  kind: "Variable";
  name: Name;
  annotation: TypeNode | undefined;
  initializer: Expression | undefined;
  isRest: boolean;
}

export interface FunctionParts extends Span {
  parameters: Variable[];
  /** The offsets of the "(" and ")" around the parameters. */
  open: number;
  close: number;
  returnType: TypeNode | undefined;
}

export interface FunctionDeclaration extends Attributes, FunctionParts {
  kind: "FunctionDeclaration";
  accessor: "get" | "set" | undefined;
  name: Name;
  body: Block | undefined;
}

export type FunctionNode = FunctionDeclaration | FunctionExpression;

/** A class or an interface. The bases of an interface are its `interfaces`. */
export interface ClassDeclaration extends Attributes {
  kind: "ClassDeclaration";
  isInterface: boolean;
  name: Name;
  base: TypeNode | undefined;
  interfaces: TypeNode[];
  body: Block;
}

export interface NamespaceDeclaration extends Attributes {
  kind: "NamespaceDeclaration";
  name: Name;
  value: Expression | undefined;
}

export interface Package extends Span {
  kind: "Package";
  name: string;
  body: Block;
}

export interface Import extends Span {
  kind: "Import";
  packageName: string;
  /** "*" for a wildcard. */
  name: string;
}

export interface UseNamespace extends Span {
  kind: "UseNamespace";
  namespaces: Expression[];
}

/**
 * Statements that count as standing in the list around them: an `include`, or a `CONFIG::name { }` block that is on.
 * `content` is where they lie: the included file's part of the text, or the inside of the braces.
 */
export interface Spliced extends Span {
  kind: "Spliced";
  content: Span;
  statements: Statement[];
}

/** Text that means nothing to later phases: code that a `CONFIG::` condition turns off, `config namespace`, stray metadata. */
export interface Omitted extends Span {
  kind: "Omitted";
}

// Statements

export type Statement =
  | Package
  | Import
  | UseNamespace
  | Spliced
  | Omitted
  | ClassDeclaration
  | FunctionDeclaration
  | VariableDeclaration
  | NamespaceDeclaration
  | Block
  | Empty
  | ExpressionStatement
  | If
  | While
  | DoWhile
  | For
  | ForIn
  | Switch
  | Labeled
  | Jump
  | Return
  | Throw
  | Try
  | With
  | DefaultXmlNamespace;

export interface Block extends Span {
  kind: "Block";
  statements: Statement[];
}

export interface Empty extends Span {
  kind: "Empty";
}

export interface ExpressionStatement extends Span {
  kind: "ExpressionStatement";
  expression: Expression;
}

export interface If extends Span {
  kind: "If";
  test: Expression;
  whenTrue: Statement;
  whenFalse: Statement | undefined;
}

export interface While extends Span {
  kind: "While";
  test: Expression;
  body: Statement;
}

export interface DoWhile extends Span {
  kind: "DoWhile";
  body: Statement;
  test: Expression;
}

/** A declaration in the head of a loop ends before the semicolon. */
export interface For extends Span {
  kind: "For";
  init: VariableDeclaration | Expression | undefined;
  test: Expression | undefined;
  update: Expression | undefined;
  body: Statement;
}

export interface ForIn extends Span {
  kind: "ForIn";
  each: boolean;
  /** The offset of the ")" that ends the head. */
  close: number;
  target: VariableDeclaration | Expression;
  collection: Expression;
  body: Statement;
}

export interface Switch extends Span {
  kind: "Switch";
  subject: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends Span {
  kind: "SwitchCase";
  /** Absent for `default`. */
  test: Expression | undefined;
  statements: Statement[];
}

export interface Labeled extends Span {
  kind: "Labeled";
  label: Name;
  body: Statement;
}

export interface Jump extends Span {
  kind: "Jump";
  keyword: "break" | "continue";
  label: Name | undefined;
}

export interface Return extends Span {
  kind: "Return";
  value: Expression | undefined;
}

export interface Throw extends Span {
  kind: "Throw";
  value: Expression;
}

export interface Try extends Span {
  kind: "Try";
  block: Block;
  catches: Catch[];
  finalizer: Block | undefined;
}

export interface Catch extends Span {
  kind: "Catch";
  variable: Variable;
  body: Block;
}

export interface With extends Span {
  kind: "With";
  object: Expression;
  body: Statement;
}

export interface DefaultXmlNamespace extends Span {
  kind: "DefaultXmlNamespace";
  value: Expression;
}

/** Covers the file's own text, without what it includes. */
export interface File extends Span {
  kind: "File";
  statements: Statement[];
  /**
   * Text inside a node that is no part of the program: the `CONFIG::` condition of a literal's element or of a block that
   * is the body of a statement, and what such a condition turns off (an element with its comma, the block's inside).
   */
  erased: Span[];
  /** Every comment in order of offset, those of included files too. */
  comments: Span[];
}

export type Node =
  File | Statement | Expression | TypeNode | Variable | ObjectField | XmlHole | SwitchCase | Catch | Metadata;
