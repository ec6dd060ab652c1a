# The store after three hints, two resets and an undo.
# Written by the release (b741cc5). Never edit it.
.offside/.gitignore: |
  *
.offside/backups/0001/backup.json: |
  {
    "version": 1,
    "reason": "reset",
    "made": "2027-01-02T15:03:46.593Z",
    "undoable": [
      "exercises/03-first-pass-level.ts"
    ]
  }
.offside/backups/0001/exercises/03-first-pass-level.ts: "// First try: café\r\n"
.offside/backups/0002/backup.json: |
  {
    "version": 1,
    "reason": "reset",
    "made": "2027-01-02T15:03:46.690Z",
    "undoable": []
  }
.offside/backups/0002/exercises/03-first-pass-level.ts: |
  // Second try
.offside/backups/0003/backup.json: |
  {
    "version": 1,
    "reason": "undo",
    "made": "2027-01-02T15:03:46.789Z",
    "undoable": []
  }
.offside/backups/0003/exercises/03-first-pass-level.ts: |
  // Third try
.offside/state.json: |
  {
    "version": 1,
    "hints": {
      "lesson3/step1": 2,
      "lesson9/step1": 1
    }
  }
