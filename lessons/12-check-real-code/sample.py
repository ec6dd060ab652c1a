class Garden:
    def weed(self, beds):
        for bed in beds:
            # another day
        return beds
