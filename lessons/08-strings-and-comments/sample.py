def label(jar):
    """Name a jar.

     * Say "jam" # not a comment
    """
    # It's the lid that counts:
    return 'it\'s ' + f"{jar["fruit"]} jam"
