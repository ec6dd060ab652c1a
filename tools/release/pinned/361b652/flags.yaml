# Each verb, with its flags.
# Written by the release (361b652). Never edit it.
check: [--format, --rule, --exclude, --mine]
fix: [--diff, --format, --exclude]
outline: [--format, --exclude]
dates:
  [
    --column,
    --no-header,
    --order,
    --policy,
    --placeholder-year,
    --swap,
    --max-years-ahead,
    --today,
    --output,
    --report,
    --tally,
  ]
init: []
learn: [--poll]
test: [--all, --challenges, --mine, --solution]
try: [--format, --solution, --mine]
hint: []
solution: []
reset: [--yes, --undo]
progress: []
agreement: [--mine, --record, --check]
update: []
