def feed(cats):
   
  for cat in cats:
    cat.eat()

  return cats
  	# All fed.
 