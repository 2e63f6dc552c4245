"Lists of numbers that turn into strings, in the byte order of an IRIS."
import struct

class array(list):
    def __init__(self, typecode, items=()):
        self.typecode, self.itemsize = typecode, struct.calcsize(typecode)
        if type(items) is str: self.fromstring(items)
        else: self.extend(items)

    def tolist(self): return list(self)
    def fromlist(self, items): self.extend(items)
    def tostring(self): return struct.pack('%d%s' % (len(self), self.typecode), *self)
    def fromstring(self, data): self.extend(struct.unpack('%d%s' % (len(data) / self.itemsize, self.typecode), data))
    def tofile(self, file): file.write(self.tostring())
    def byteswap(self): self[:] = struct.unpack('<%d%s' % (len(self), self.typecode), self.tostring())
    def __repr__(self): return 'array(%r, %r)' % (self.typecode, list(self))

    def fromfile(self, file, count):
        data = file.read(count * self.itemsize)
        self.fromstring(data[:len(data) - len(data) % self.itemsize])
        if len(data) < count * self.itemsize: raise EOFError, 'not enough items in file'

    def __getitem__(self, index):
        found = list.__getitem__(self, index)
        return array(self.typecode, found) if type(index) is slice else found

    read, write = fromfile, tofile
