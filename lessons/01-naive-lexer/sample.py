def brew(leaves, *extras):
    def steep(default):
        return default.title()
    return steep("green tea")
# Return the	pot