# What an exercise, or a user of the library, could import.
# Written by the release (b741cc5). Never edit it.
"#earlier/01-naive-lexer": [KEYWORDS, SYMBOLS, endsLexeme, kindOf, lex, type Kind]
"#earlier/02-whitespace-aware-lexer":
  [START, countSpaces, gather, setLevel, step, trace, type Gathering, type State]
"#earlier/03-first-pass-level": [countSpaces, endsIndent, fixLevel, start, step, trace, type State]
"#earlier/04-modulo-check":
  [judge, judgeIndents, start, step, type Judgement, type State, type Verdict]
"#earlier/05-line-numbers": [firstBadIndent, report, start, step, type BadIndent, type State]
"#earlier/06-tabs":
  [faultOf, firstFault, fixCharacter, keepIndent, start, step, type Fault, type Finding, type State]
"#earlier/07-lexer-class": [Lexer, type Token]
"#earlier/08-strings-and-comments": [closeString, openString, skipComment, skipString]
"#earlier/09-logical-lines":
  [logicalLines, normaliseLineEnds, readIndent, readLine, skipGap, type LogicalLine, type Problem]
"#earlier/10-indent-stack":
  [MARGIN, STACK_LIMIT, agree, enter, findDepth, measure, type Fault, type Width]
"#earlier/11-function-boundaries":
  [extend, findDefinitions, readHeader, type Definition, type Header, type Open]
"#earlier/12-check-real-code":
  [COMPLAINTS, checkLine, firstError, judgeMove, missingBlock, type Complaint, type PythonError]
"#earlier/13-spot-invalid-dates":
  [
    MONTH_LENGTHS,
    byFrequency,
    daysInMonth,
    faultOf,
    formatDate,
    isValid,
    scanDate,
    tally,
    type Count,
    type DateParts,
    type Fault,
  ]
"#earlier/14-roll-over": [borrowDays, carryDays, carryMonths, rollOver]
"#earlier/15-clamp-and-placeholders":
  [
    DEFAULT_RULES,
    POLICIES,
    clamp,
    isPlaceholder,
    repair,
    swap,
    type Policy,
    type Repair,
    type Rules,
  ]
"#earlier/16-indent-and-dedent": [lineTokens, tokenize, type Token, type TokenType, withBraces]
"#earlier/17-a-tree-of-blocks":
  [parse, printTree, reindent, roundTrips, testPrograms, type Printer, type Statement]
"#earlier/18-mend-it":
  [
    BEAM,
    DOUBT,
    START,
    accepts,
    contenders,
    costOf,
    extend,
    mend,
    propose,
    search,
    type Guess,
    type Move,
    type Ranking,
    type Reading,
    widthOf,
  ]
"#earlier/19-your-own-language": [draw, type Result]
"#given/arithmetic": [evaluate, parseExpression, type Expression]
"#given/count-lines": [countLines]
"#given/drive": [drive, type Step]
"#given/f-strings": [isFormatted, skipFormatted, type Skippers]
"#given/gaps": [atContinuation, codeSince, isSpace, skipSpaces]
"#given/headers": [keywordLine, keywordOf, lastLine]
"#given/pen": [Pen, PenError, type ErrorKind, type Stroke]
"#given/pieces": [Pieces, type Problem]
"#given/plain-text": [skipPlainText]
"#given/todo": [todo]
"#given/token-cursor": [TokenCursor]
"#given/tokens": [UnexpectedToken, tokensOf, type Token]
offside-workbook:
  [
    DecodingError,
    check,
    decodeSource,
    fix,
    isValidDate,
    levels,
    outline,
    repairDate,
    type Change,
    type CheckOptions,
    type DateOptions,
    type DateRepair,
    type DecodeOptions,
    type Definition,
    type Diagnostic,
    type Doubt,
    type Fixed,
    type Level,
    type Rule,
  ]
