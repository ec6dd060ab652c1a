def sort(socks):
  for sock in socks:
  	if sock.holed:
  	   mend(sock,
                wool)

  return socks
 done = True
