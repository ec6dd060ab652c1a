// TypeScript that Vitest runs, but that the loader would refuse, or would run otherwise.
// The loader only strips types, and runs a module as the body of a plain function.
import { InvalidSource, UnsupportedSource } from "./imports.ts";
import { childrenOf, lineAt, type SyntaxNode, textOf, typescript } from "./syntax.ts";

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunction|MethodDeclaration)$/;

function isAtTop({ parent }: SyntaxNode): boolean {
  if (!parent) return true;
  const isMethod = parent.name === "Property" && parent.getChild("ParamList");
  return !FUNCTION.test(parent.name) && !isMethod && isAtTop(parent);
}

/** A module's imports are all made before its first line runs, but the loader makes each in turn. */
function isImportedLate(node: SyntaxNode, source: string): boolean {
  const names = (node.getChild("ImportGroup") ?? node).getChildren("VariableDefinition");
  const words = ["(", ...names.map((name) => textOf(name, source))];
  return childrenOf(node.parent)
    .filter(({ to, name }) => to <= node.from && !/Comment$|^(?:Import|Function)Decl/.test(name))
    .filter(({ lastChild }) => lastChild?.name !== "FunctionDeclaration")
    .some((statement) => words.some((word) => textOf(statement, source).includes(word)));
}

/** In words that can follow "uses". */
function featureAt(node: SyntaxNode, source: string): string | false {
  switch (node.name) {
    case "NamespaceDeclaration":
      return (
        node.parent?.name !== "AmbientDeclaration" &&
        node.getChild("Block") !== null &&
        "a namespace"
      );
    case "await":
      return isAtTop(node) && "an await outside any function";
    case "ImportMeta":
      return "import.meta";
    case "DynamicImport":
      return "import() as a function";
    case "Decorator":
      return "a decorator";
    case "accessor":
    case "using":
      return `the keyword "${node.name}"`;
    case "VariableName": {
      const name = textOf(node, source);
      return /^__(?:dir|file)name$/.test(name) && name;
    }
    case "VariableDefinition": {
      const name = textOf(node, source);
      return /^(?:module|exports|require)$/.test(name) && isAtTop(node) && `the name "${name}"`;
    }
    case "ExportDeclaration":
      return node.getChild("Equals") !== null && '"export ="';
    case "ImportDeclaration":
      if (/["'].*\?/.test(textOf(node, source))) return 'an import with "?" in its path';
      return isImportedLate(node, source) && "an import below code that runs";
    default:
      return false;
  }
}

/** A function's body may do these, and a module may not. */
function faultAt(node: SyntaxNode, source: string, names: Set<string>): string | false {
  if (node.name === "ReturnStatement") return isAtTop(node) && "Illegal return statement";
  const owner = node.name === "VariableDefinition" ? node.parent : null;
  const isFunction = owner?.name === "FunctionDeclaration" && owner.getChild("Block");
  if (!owner || !(isFunction || owner.name === "ImportGroup")) return false;
  if (!/^(?:Script|(?:Export|Import)Declaration)$/.test(owner.parent?.name ?? "")) return false;
  const name = textOf(node, source);
  // An import may be only a type's name, which a function can share.
  const key = `${owner.name} ${name}`;
  if (names.has(key)) return `Identifier '${name}' has already been declared`;
  names.add(key);
  return false;
}

/** Throws if the loader would not do with `source` as Vitest does. */
export function demandSupport(source: string, path: string): void {
  const cursor = typescript.parse(source).cursor();
  const names = new Set<string>();
  const place = (): InvalidSource["place"] => ({ path, line: lineAt(source, cursor.from) });
  let first: InvalidSource | undefined;
  let parses = true;
  do {
    parses &&= !cursor.type.isError;
    const feature = featureAt(cursor.node, source);
    if (feature) throw new UnsupportedSource(feature, place());
    const fault = faultAt(cursor.node, source, names);
    if (fault) first ??= new InvalidSource(fault, place());
  } while (cursor.next());
  // Where a brace is missing, what is inside a function seems to be outside it.
  if (first && parses) throw first;
}
