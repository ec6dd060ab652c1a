# What an exercise could import.
# Written by the release (a696bf8). Never edit it.
"#earlier/01-naive-lexer": [KEYWORDS, SYMBOLS, endsLexeme, kindOf, lex, type Kind]
"#earlier/02-whitespace-aware-lexer":
  [START, countSpaces, gather, setLevel, step, trace, type Gathering, type State]
"#earlier/03-first-pass-level": [countSpaces, endsIndent, fixLevel, start, step, trace, type State]
"#earlier/04-modulo-check":
  [judge, judgeIndents, start, step, type Verdict, type State, type Judgement]
"#earlier/05-line-numbers": [firstBadIndent, report, start, step, type State, type BadIndent]
"#earlier/06-tabs":
  [faultOf, firstFault, fixCharacter, keepIndent, start, step, type State, type Fault, type Finding]
"#earlier/07-lexer-class": [Lexer, type Token]
"#earlier/08-strings-and-comments": [closeString, openString, skipComment, skipString]
"#earlier/09-logical-lines":
  [logicalLines, normaliseLineEnds, readIndent, readLine, skipGap, type LogicalLine]
"#earlier/10-indent-stack":
  [MARGIN, STACK_LIMIT, agree, enter, findDepth, measure, type Width, type Fault]
"#earlier/11-function-boundaries":
  [extend, findDefinitions, readHeader, type Header, type Definition, type Open]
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
    type DateParts,
    type Fault,
    type Count,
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
    type Rules,
    type Repair,
  ]
"#earlier/index": [DecodingError, check, decodeSource, isValidDate, levels, outline, repairDate]
"#given/drive": [drive, type Step]
"#given/f-strings": [isFormatted, skipFormatted, type Skippers]
"#given/gaps": [atContinuation, isSpace, skipSpaces]
"#given/headers": [keywordLine, keywordOf, lastLine]
"#given/pieces": [Pieces, type Problem]
"#given/plain-text": [skipPlainText]
"#given/todo": [todo]
