# Each verb, with its flags.
# Written by the release (b741cc5). Never edit it.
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
test: [--all, --optional, --challenges, --mine, --solution]
try: [--format, --solution, --mine]
hint: [--step]
solution: []
reset: [--yes, --undo]
progress: [--format]
agreement: [--mine, --record, --check]
update: []
