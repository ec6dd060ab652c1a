def tune(strings):
    for string in strings:
        string.pluck()
	string.tighten()
    return strings
