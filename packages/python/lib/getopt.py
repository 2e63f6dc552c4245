"Options on the command line."

error = 'getopt.error'

def getopt(args, letters, words=()):
    args = list(args)
    found = []
    while args and args[0][:1] == '-' and args[0] != '-':
        arg = args.pop(0)
        if arg == '--': break
        if arg[:2] == '--': found.append(_word(arg[2:], words, args))
        else: found.extend(_letters(arg[1:], letters, args))
    return found, args

def _value(option, args):
    if not args: raise error, 'option ' + option + ' requires argument'
    return args.pop(0)

def _letters(arg, letters, args):
    found = []
    while arg:
        letter, arg = arg[0], arg[1:]
        if letter == ':' or letter not in letters: raise error, 'option -' + letter + ' not recognized'
        if letter + ':' in letters: return found + [('-' + letter, arg or _value('-' + letter, args))]
        found.append(('-' + letter, ''))
    return found

def _word(arg, words, args):
    name, equals, value = arg.partition('=')
    matches = [word for word in words if word.rstrip('=') == name] or [word for word in words if word.startswith(name)]
    if len(matches) != 1: raise error, 'option --' + name + ' not recognized'
    option = '--' + matches[0].rstrip('=')
    if matches[0][-1] == '=': return option, (value if equals else _value(option, args))
    if equals: raise error, 'option ' + option + ' must not have an argument'
    return option, ''
