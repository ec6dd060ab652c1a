# The site's addresses, and what a browser stored.
# Written by the release (a696bf8). Never edit it.
addresses:
  - index.html
  - playground.html
  - lessons/01-naive-lexer.html
  - lessons/02-whitespace-aware-lexer.html
  - lessons/03-first-pass-level.html
  - lessons/04-modulo-check.html
  - lessons/05-line-numbers.html
  - lessons/06-tabs.html
  - lessons/07-lexer-class.html
  - lessons/08-strings-and-comments.html
  - lessons/09-logical-lines.html
  - lessons/10-indent-stack.html
  - lessons/11-function-boundaries.html
  - lessons/12-check-real-code.html
  - lessons/13-spot-invalid-dates.html
  - lessons/14-roll-over.html
  - lessons/15-clamp-and-placeholders.html
  - docs/agreement.html
  - docs/commands.html
  - docs/doing-the-lessons.html
  - docs/library.html
  - docs/performance.html
  - docs/writing-a-lesson.html
localStorage:
  offside:work:01-naive-lexer: '{"version":1,"draft":{"text":"// Done: café 🐍\n","score":{"passed":12,"total":12,"done":true}},"backups":[]}'
  offside:work:09-logical-lines: '{"version":1,"draft":{"text":"// Second try\n","score":null},"backups":[{"text":"// First try\n","score":null,"reason":"before a reset","at":"2026-12-20T14:16:09.878Z"}]}'
  offside:work:13-spot-invalid-dates: '{"version":1,"draft":null,"backups":[{"text":"// Given up\n","score":null,"reason":"before a reset","at":"2026-12-20T14:16:09.879Z"}]}'
exportFile: |
  {
    "kind": "offside-work",
    "version": 1,
    "lessons": {
      "01-naive-lexer": {
        "draft": {
          "text": "// Done: café 🐍\n",
          "score": {
            "passed": 12,
            "total": 12,
            "done": true
          }
        },
        "backups": []
      },
      "09-logical-lines": {
        "draft": {
          "text": "// Second try\n",
          "score": null
        },
        "backups": [
          {
            "text": "// First try\n",
            "score": null,
            "reason": "before a reset",
            "at": "2026-12-20T14:16:09.878Z"
          }
        ]
      },
      "13-spot-invalid-dates": {
        "draft": null,
        "backups": [
          {
            "text": "// Given up\n",
            "score": null,
            "reason": "before a reset",
            "at": "2026-12-20T14:16:09.879Z"
          }
        ]
      }
    }
  }
link:
  source: "if café:\r\n\tx = '1 + 1 & #%'\n        y\n"
  hash: "#v=1&source=if+caf%C3%A9%3A%0D%0A%09x+%3D+%271+%2B+1+%26+%23%25%27%0A++++++++y%0A"
