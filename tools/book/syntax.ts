// What a module declares, however it is laid out.
import { parser } from "@lezer/javascript";

export const typescript: typeof parser = parser.configure({ dialect: "ts" });

export type SyntaxNode = ReturnType<typeof typescript.parse>["topNode"];

export interface Declared {
  /** A method's is "Lexer.peek". */
  name: string;
  kind: "function" | "method" | "import" | "other";
  exported: boolean;
  /** The whole statement, with any `export`. */
  node: SyntaxNode;
  /** A function's or a method's. */
  body?: SyntaxNode;
}

export const textOf = ({ from, to }: SyntaxNode, source: string): string => source.slice(from, to);

export function childrenOf(node: SyntaxNode | null): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

function declaredBy(node: SyntaxNode, source: string): Declared[] {
  const exported = node.name === "ExportDeclaration";
  const inner = exported ? childrenOf(node).find(({ name }) => /Declaration$/.test(name)) : node;
  if (!inner) return [];
  const names = childrenOf(inner.getChild("ImportGroup") ?? inner)
    .filter(({ name }) => name === "VariableDefinition" || name === "TypeDefinition")
    .map((name) => textOf(name, source));
  const body = inner.name === "FunctionDeclaration" && inner.getChild("Block");
  if (body) return [{ name: names[0], kind: "function", exported, node, body }];
  const methods = childrenOf(inner.getChild("ClassBody")).flatMap((method): Declared[] => {
    const [key, body] = [method.getChild("PropertyDefinition"), method.getChild("Block")];
    if (!key || !body) return [];
    const name = `${names[0]}.${textOf(key, source)}`;
    return [{ name, kind: "method", exported, node: method, body }];
  });
  const kind = inner.name === "ImportDeclaration" ? "import" : "other";
  return [...names.map((name): Declared => ({ name, kind, exported, node })), ...methods];
}

/** The names at the top of a module, and its classes' methods. What does not parse is passed by. */
export function declaredIn(source: string): Map<string, Declared> {
  const all = childrenOf(typescript.parse(source).topNode).flatMap((n) => declaredBy(n, source));
  return new Map(all.map((declared) => [declared.name, declared]));
}

/** `Lexer.peek` names a method or a field of a class. */
export function findDeclaration(source: string, name: string): SyntaxNode | undefined {
  const [owner, member] = name.split(".");
  const node = declaredIn(source).get(owner)?.node;
  if (!node || !member) return node;
  const members = childrenOf((node.getChild("ClassDeclaration") ?? node).getChild("ClassBody"));
  return members.find(
    (one) => textOf(one.getChild("PropertyDefinition") ?? one, source) === member,
  );
}

/** The line that an index is on, counting from 1. */
export const lineAt = (source: string, at: number): number =>
  source.slice(0, at).split("\n").length;
