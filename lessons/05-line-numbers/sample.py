def post(letters):
    for letter in letters:
        letter.seal()

      letter.stamp()
   return letters
