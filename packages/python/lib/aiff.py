"The chunks of an AIFF file, one by one, as programs read them before there was aifc."
import struct

Error = 'aiff.Error'
skiplist = 'COMT', 'INST', 'MIDI', 'AESD', 'APPL', 'NAME', 'AUTH', '(c) ', 'ANNO', 'MARK', 'FVER'

def _read(file, format):
    data = file.read(struct.calcsize(format))
    if len(data) < struct.calcsize(format): raise EOFError
    return struct.unpack(format, data)

def read_chunk_header(file): return _read(file, '>4sl')
def read_ssnd_chunk(file): return _read(file, '>ll')
def skip_chunk(file, size): file.read(size + size % 2)

def read_form_chunk(file):
    if file.read(4) != 'AIFF': raise Error, 'bad FORM type; expected AIFF'

def read_comm_chunk(file):
    channels, frames, bits, exponent, high, low = _read(file, '>hlhHLL')
    return channels, frames, bits, (high + low / 2.0 ** 32) * 2.0 ** (exponent - 16383 - 31)
