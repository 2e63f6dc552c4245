"The generator of Wichmann and Hill, algorithm AS 183."
import time

class whrandom:
    def __init__(self, x=0, y=0, z=0):
        self.seed(x, y, z)

    def seed(self, x=0, y=0, z=0):
        if not (x or y or z):
            now = int(time.time() * 256)
            x, y, z = now % 256, now / 256 % 256, now / 65536 % 256
        self._seed = x or 1, y or 1, z or 1

    def random(self):
        x, y, z = self._seed
        x, y, z = self._seed = 171 * x % 30269, 172 * y % 30307, 170 * z % 30323
        return (x / 30269.0 + y / 30307.0 + z / 30323.0) % 1.0

    def uniform(self, low, high): return low + (high - low) * self.random()
    def randint(self, low, high): return low + int(self.random() * (high + 1 - low))
    def choice(self, items): return items[int(self.random() * len(items))]

_shared = whrandom()
seed, random, uniform, randint, choice = _shared.seed, _shared.random, _shared.uniform, _shared.randint, _shared.choice
