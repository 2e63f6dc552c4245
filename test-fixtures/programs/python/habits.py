# The ways of Python 1.4. Each check prints nothing unless it fails.
import sys, string, getopt, math, os, time, whrandom, rand, array

def check(got, wanted):
	if got <> wanted: print 'got', `got`, 'but wanted', `wanted`

check(`[1, 'a']` + `2 + `3`.count('3')`, "[1, 'a']3")
check(7 / 2, 3); check(-7 / 2, -4); check(017, 15); check(0xff, 255)
check(`2L ** 70`, '1180591620717411303424L')

points = []
points.append(1, 2, 3)
check(points, [(1, 2, 3)])

def add(a, b): return a + b
def swap((a, b)): return b, a
pair = 3, 4
check(add(pair), 7)
check(swap(pair), (4, 3))
check(map(lambda (a, b): a * b, [pair]), [12])
check(apply(add, pair), 7)

Failure = 'failure'
try:
	raise Failure, (1, 2)
except 'other':
	print 'wrong handler'
except (KeyError, Failure), (first, second):
	check((sys.exc_type, first, second), ('failure', 1, 2))

class Trouble:
	def __init__(self, why): self.why = why
try: raise Trouble, 'because'
except Trouble, trouble: check(trouble.why, 'because')

try: open('no such file')
except IOError, (number, reason): check(reason, 'No such file or directory')

if 1:
        mixed = 'eight spaces'
	mixed = mixed + ' are a tab'
check(mixed, 'eight spaces are a tab')

True, False = 1, 0
as = with = 5
check(as + with + True, 11)

exec 'made = 6 * 7'
check(made, 42)
def evaluate(x): return eval('x + made')
check(evaluate(1), 43)
space = {'a': 2}
exec 'b = a * 2' in space
check(space['b'], 4)
check({'a': 1}.has_key('a'), 1)

check(string.joinfields(string.splitfields('a:b', ':'), '-'), 'a-b')
check((string.atoi('12'), string.atof('.5'), string.zfill(7, 3), string.upper('a')), (12, 0.5, '007', 'A'))
check(getopt.getopt(['-ab', 'x', '-c3', 'rest'], 'ab:c:'), ([('-a', ''), ('-b', 'x'), ('-c', '3')], ['rest']))
try: getopt.getopt(['-z'], 'a')
except getopt.error, message: check(message, 'option -z not recognized')

# 171 / 30269 + 344 / 30307 + 510 / 30323
whrandom.seed(1, 2, 3)
check('%.6f' % whrandom.random(), '0.033819')
check(0 <= rand.rand() <= 32767, 1)
check(array.array('h', [1, -2]).tostring(), '\0\1\377\376')
check(time.gmtime(86400 * 365)[:3], (1971, 1, 1))
before = time.time()
time.sleep(2.5)
check(int(time.time() - before + 0.25), 2)

file = open('bytes', 'w')
file.write('one\n\0\377\n')
file.close()
check(open('bytes').readlines(), ['one\n', '\0\377\n'])
check(os.path.exists('bytes'), 1)

print 'done', 1.5,
print 2
