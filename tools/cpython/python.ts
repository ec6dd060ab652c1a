/** The first error in a source text. Where a verdict is null, there is none. */
export interface Verdict {
  /** The exception's name, such as "TabError". */
  kind: string;
  line: number;
  message: string;
}

/** A function or a class, as `ast` has it. */
export interface AstDefinition {
  kind: "function" | "class";
  name: string;
  startLine: number;
  endLine: number;
  depth: number;
}

/** Real CPython. It parses a text and never runs it. */
export interface Python {
  /** Such as "3.14.2". */
  version: string;
  verdictOf(source: string): Verdict | null;
  /** Null if the source does not parse. */
  outlineOf(source: string): AstDefinition[] | null;
}

/** As much of a booted pyodide as is needed, so that the caller chooses how to load it. */
export interface Interpreter {
  runPython(code: string): unknown;
}

/** Texts go in as JSON data, never as code. The last expression is the function that is called. */
const PROGRAM = `
import ast, json, sys, warnings

warnings.simplefilter("ignore")
KINDS = {ast.FunctionDef: "function", ast.AsyncFunctionDef: "function", ast.ClassDef: "class"}
FAILURES = (SyntaxError, ValueError, RecursionError, MemoryError)

def verdict_of(source):
    try:
        ast.parse(source)
    except FAILURES as error:
        line = getattr(error, "lineno", None) or 1
        return dict(kind=type(error).__name__, line=line, message=getattr(error, "msg", str(error)))

def definitions(parent, depth):
    for node in ast.iter_child_nodes(parent):
        kind = KINDS.get(type(node))
        if kind:
            lines = dict(startLine=node.lineno, endLine=node.end_lineno)
            yield dict(kind=kind, name=node.name, **lines, depth=depth)
        if not isinstance(node, ast.expr):
            yield from definitions(node, depth + bool(kind))

def outline_of(source):
    try:
        return list(definitions(ast.parse(source), 0))
    except FAILURES:
        return None

QUESTIONS = dict(verdict=verdict_of, outline=outline_of, version=lambda _: sys.version.split()[0])

lambda question, text: json.dumps(QUESTIONS[question](json.loads(text).removeprefix("\\ufeff")))
`;

export function createPython(pyodide: Interpreter): Python {
  const answer = pyodide.runPython(PROGRAM) as (question: string, text: string) => string;
  const ask = <T>(question: string, source: string): T =>
    JSON.parse(answer(question, JSON.stringify(source)));
  return {
    version: ask("version", ""),
    verdictOf: (source) => ask("verdict", source),
    outlineOf: (source) => ask("outline", source),
  };
}
