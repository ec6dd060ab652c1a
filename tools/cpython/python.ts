/** The first error in a source text. Where a verdict is null, there is none. */
export interface PythonError {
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
  verdictOf(source: string): PythonError | null;
  /** Null if the source does not parse. */
  outlineOf(source: string): AstDefinition[] | null;
  /** Equal for two sources just when their syntax trees are. Null if the source does not parse. */
  treeOf(source: string): string | null;
  /** What `tokenize` gives of NEWLINE, INDENT, DEDENT and ENDMARKER, each as "INDENT 2". */
  layoutOf(source: string): string[] | null;
}

/** As much of a booted pyodide as is needed, so that the caller chooses how to load it. */
export interface Interpreter {
  runPython(code: string): unknown;
}

/** Texts go in as JSON data, never as code. The last expression is the function that is called. */
const PROGRAM = `
import ast, hashlib, io, json, sys, tokenize, warnings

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

def tree_of(source):
    # This reads the same fields as ast.dump, several times as fast.
    try:
        items = [ast.parse(source)]
    except FAILURES:
        return None
    seen = []
    for item in items:
        kind = type(item)
        if kind is list:
            seen.append(len(item))
            items += item
        elif isinstance(item, ast.AST):
            seen.append(kind.__name__)
            items += [getattr(item, field, None) for field in kind._fields]
        else:
            seen.append((item,))
    return hashlib.sha256(ascii(seen).encode()).hexdigest()

LAYOUT = {tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT, tokenize.ENDMARKER}

def layout_of(source):
    try:
        tokens = tokenize.generate_tokens(io.StringIO(source, newline=None).readline)
        return [f"{tokenize.tok_name[t.type]} {t.start[0]}" for t in tokens if t.type in LAYOUT]
    except (*FAILURES, tokenize.TokenError):
        return None

QUESTIONS = dict(verdict=verdict_of, outline=outline_of, tree=tree_of, layout=layout_of)
QUESTIONS["version"] = lambda _: sys.version.split()[0]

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
    treeOf: (source) => ask("tree", source),
    layoutOf: (source) => ask("layout", source),
  };
}

/** The same Python, but it parses each text for its verdict only once. */
export function remembering(python: Python): Python {
  const verdicts = new Map<string, PythonError | null>();
  const verdictOf = (source: string): PythonError | null => {
    if (!verdicts.has(source)) verdicts.set(source, python.verdictOf(source));
    return verdicts.get(source) ?? null;
  };
  return { ...python, verdictOf };
}
