# What the commands printed for standard input, but for the wording of `help`.
# Written by the release (b741cc5). Never edit it.
- command: fix - --format json
  input: |
    def brew(pot):
         pot.warm()
        pot.fill()
        pot.wait()
        return pot
  code: 0
  output:
    - path: <stdin>
      changes:
        - line: 2
          before: "     "
          after: "    "
      doubts: []
      diagnostics: []
      source: |
        def brew(pot):
            pot.warm()
            pot.fill()
            pot.wait()
            return pot
- command: fix - --format json
  input: |
    if hot:
        pour()
      stir()
    rest()
  code: 1
  output:
    - path: <stdin>
      changes: []
      doubts:
        - line: 3
          choices:
            - - line: 3
                before: "  "
                after: ""
            - - line: 3
                before: "  "
                after: "    "
      diagnostics:
        - kind: IndentationError
          line: 3
          column: 3
          message: unindent does not match any outer indentation level
      source: |
        if hot:
            pour()
          stir()
        rest()
- command: fix - --format json
  input: |
    pour()
  code: 0
  output:
    - path: <stdin>
      changes: []
      doubts: []
      diagnostics: []
      source: |
        pour()
- command: check - --format json
  input: |
    def brew(pot):
         pot.warm()
        pot.fill()
        pot.wait()
        return pot
  code: 1
  output:
    - path: <stdin>
      diagnostics:
        - kind: IndentationError
          line: 3
          column: 5
          message: unindent does not match any outer indentation level
          causeLine: 2
- command: check - --format json
  input: |
    {"nbformat":4,"metadata":{},"cells":[{"cell_type":"code","source":["if hot:\n","pour()\n"]}]}
  code: 1
  output:
    - path: <stdin>
      diagnostics:
        - kind: IndentationError
          cell: 1
          line: 2
          column: 1
          message: expected an indented block after 'if' statement on line 1
- command: outline - --format json
  input: |
    class Pot:
        def fill(self):
            pass
  code: 0
  output:
    - path: <stdin>
      definitions:
        - kind: class
          name: Pot
          startLine: 1
          endLine: 3
          depth: 0
        - kind: function
          name: fill
          startLine: 2
          endLine: 3
          depth: 1
