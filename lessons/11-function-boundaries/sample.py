class Kiln:
    @timed
    def fire(self, pots):
        note = """
def cool(): is only text
"""
        def crack(pot): return pot.thin
        return sorted(pots,
    key=crack)
        # let it cool

async def glaze(pot):
    await pot.dip()
