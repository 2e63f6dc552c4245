"Distributions."
import math, whrandom
from whrandom import choice, randint, random, uniform

def seed(number=0): whrandom.seed(hash(number) % 30268, hash(number) / 30268 % 30306, hash(number) != 0)
def expovariate(rate): return -math.log(1.0 - random()) / rate
def gauss(mean, deviation): return mean + deviation * math.sqrt(2 * expovariate(1.0)) * math.cos(2 * math.pi * random())
normalvariate = gauss

def randrange(start, stop=None, step=1):
    if stop is None: start, stop = 0, start
    return start + step * randint(0, -((start - stop) / step) - 1)

def shuffle(items):
    for last in range(len(items) - 1, 0, -1):
        other = randint(0, last)
        items[last], items[other] = items[other], items[last]
