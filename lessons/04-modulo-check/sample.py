def bake(loaves):
   for loaf in loaves:
      loaf.prove()
       loaf.score()
      loaf.bake()
 
  return loaves
