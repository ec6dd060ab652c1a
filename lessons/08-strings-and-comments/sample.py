def label(jar):
    """Name a jar.

     * Say "jam" # not a comment
    """
    # It's the lid that counts. \
    lids = ['', 'a', "C:\\"]
    return 'it\'s ' + f"{jar["fruit"]} jam"
