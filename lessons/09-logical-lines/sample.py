def pack(bag):
    kit = ["map",  # paper
           "rope"]

  # a comment may stand anywhere
    load = weigh(kit) + \
 weigh(bag)
    return load
