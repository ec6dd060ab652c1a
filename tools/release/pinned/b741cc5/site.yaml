# What a browser stored.
# Written by the release (b741cc5). Never edit it.
localStorage:
  offside:work:01-naive-lexer: '{"version":1,"draft":{"text":"// Done: café 🐍\n","score":null},"backups":[]}'
  offside:work:09-logical-lines: '{"version":1,"draft":{"text":"// Second try\n","score":null},"backups":[{"text":"// First try\n","score":null,"reason":"before a reset","at":"2027-01-02T15:03:46.801Z"}]}'
  offside:work:13-spot-invalid-dates: '{"version":1,"draft":null,"backups":[{"text":"// Given up\n","score":null,"reason":"before the file changed","at":"2027-01-02T15:03:46.802Z"}]}'
  offside:basis:09-logical-lines: '{"version":1,"over":["// In the file\n"],"replaces":false}'
  offside:progress:01-naive-lexer: '{"version":1,"checked":"3fflvq","trying":"","passed":[1,2,3],"next":0,"required":3,"done":true,"needsVitest":false,"choices":["1nfvjov"]}'
  offside:reader: '{"version":1,"editorClosed":true,"lesson":"09-logical-lines"}'
  offside:input:19-your-own-language:stepper: '{"version":1,"input":"repeat 4:\n    forward 50\n    turn 90\n"}'
  offside:pen:1798902226802-7fwh2u: '{"version":1,"source":"repeat 4:\n    forward 50\n    turn 90\n","changed":1798902226802}'
exportFile: |
  {
    "kind": "offside-work",
    "version": 1,
    "lessons": {
      "01-naive-lexer": {
        "draft": {
          "text": "// Done: café 🐍\n",
          "score": null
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
            "at": "2027-01-02T15:03:46.801Z"
          }
        ]
      },
      "13-spot-invalid-dates": {
        "draft": null,
        "backups": [
          {
            "text": "// Given up\n",
            "score": null,
            "reason": "before the file changed",
            "at": "2027-01-02T15:03:46.802Z"
          }
        ]
      }
    }
  }
link:
  source: "if café:\r\n\tx = '1 + 1 & #%'\n        y\n"
  hash: "#v=1&check=bluly4&source=if+caf%C3%A9%3A%0D%0A%09x+%3D+%271+%2B+1+%26+%23%25%27%0A++++++++y%0A"
penLink:
  source: |
    repeat 4:
        forward 50
        turn 90
  hash: "#v=1&check=zkehss&source=repeat+4%3A%0A++++forward+50%0A++++turn+90%0A"
