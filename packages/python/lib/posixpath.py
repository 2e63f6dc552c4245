"Paths."
import posix

def isabs(path): return path[:1] == '/'
def basename(path): return split(path)[1]
def dirname(path): return split(path)[0]
def exists(path): return _mode(path) != 0
def isdir(path): return _mode(path) & 040000 != 0
def isfile(path): return _mode(path) & 0100000 != 0

def _mode(path):
    try: return posix.stat(path)[0]
    except posix.error: return 0

def join(path, *names):
    for name in names:
        if isabs(name): path = name
        elif path[-1:] in ('', '/'): path = path + name
        else: path = path + '/' + name
    return path

def split(path):
    cut = path.rfind('/') + 1
    return path[:cut].rstrip('/') or path[:cut], path[cut:]

def splitext(path):
    dot = path.rfind('.')
    if dot <= path.rfind('/'): return path, ''
    return path[:dot], path[dot:]
