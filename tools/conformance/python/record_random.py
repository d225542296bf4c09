"""Runs programs on this interpreter's own random module. It works in Python 2.7 and 3, and in Pyodide.

Reads one program a line (see src/python/program.ts) and prints one answer a line.
"""
import hashlib
import json
import random
import struct
import sys
import warnings

warnings.simplefilter('ignore', DeprecationWarning)

VERSION = sys.version_info[:2]
# Pyodide has a 32-bit hash and len, and musl's math in place of glibc's.
PYODIDE = sys.platform == 'emscripten'
ON_LIBM = ('gauss', 'lognormvariate', 'expovariate', 'gammavariate', 'betavariate', 'paretovariate', 'weibullvariate')
KEYWORDS = {'cumWeights': 'cum_weights'}
INTEGERS = (int, type(2**64))
TEXT = type(u'')


def decode(value):
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    (tag, content), = value.items()
    return {'big': int, 'float': float, 'bytes': lambda x: bytes(bytearray(x)), 'list': lambda n: list(range(n))}[tag](content)


def flatten(value):
    """Any result as doubles."""
    if isinstance(value, (list, tuple)):
        return [number for item in value for number in flatten(item)]
    if isinstance(value, bytes):
        return list(bytearray(value))
    if isinstance(value, TEXT):
        return [ord(letter) for letter in value]
    if isinstance(value, INTEGERS) and abs(value) > 2**53:
        return [ord(digit) for digit in '%x' % value]
    return [] if value is None else [value]


def digest(values):
    packed = [struct.pack('<d', value) if value == value else struct.pack('<Q', 0x7FF8 << 48) for value in values]
    return hashlib.sha256(b''.join(packed)).hexdigest()[:16]


def is_beyond(method, args, keywords):
    """Whether the call needs a later version, or a 64-bit build."""
    if not hasattr(random, method):
        return True
    if method == 'seed':
        if VERSION < (3,):
            return len(args) > 1 or isinstance(args[0], (bytes, TEXT))
        return PYODIDE and isinstance(args[0], float)
    if method == 'sample' and PYODIDE:
        return sum(keywords.get('counts', args[:1] if isinstance(args[0], int) else [])) >= 2**31
    if 'counts' in keywords or (method == 'getrandbits' and args == [0]):
        return VERSION < (3, 9)
    if method in ('gauss', 'normalvariate') and len(args) < 2:
        return VERSION < (3, 11)
    return method == 'expovariate' and not args and VERSION < (3, 12)


def call(generator, method, args, keywords):
    if method == 'shuffle':
        generator.shuffle(args[0], *[generator.random for _ in args[1:]])
        return list(args[0])
    if method == 'sample' and isinstance(args[0], INTEGERS):
        args = [(xrange if VERSION < (3,) else range)(args[0])] + args[1:]
    return getattr(generator, method)(*args, **keywords)


def answer(generator, method, args=(), keywords=None, times=1):
    args = decode(list(args))
    keywords = dict((KEYWORDS.get(name, name), decode(value)) for name, value in (keywords or {}).items())
    if is_beyond(method, args, keywords):
        return None
    values = []
    for _ in range(times):
        before = generator.getstate()
        try:
            values += flatten(call(generator, method, args, keywords))
        except (ArithmeticError, AssertionError, IndexError, TypeError, ValueError):
            # A call that throws leaves samestream's generator where it was.
            generator.setstate(before)
            return 'error'
    if method == 'vonmisesvariate' or (PYODIDE and method in ON_LIBM):
        return [repr(float(value)).replace('inf', 'Infinity') for value in (values[0], values[-1])]
    return None if method == 'getstate' and PYODIDE and before[2] is not None else digest(values)


def record(line):
    generator = random.Random(0)
    return json.dumps([answer(generator, **each) for each in json.loads(line)['calls']])


if __name__ == '__main__':
    for each_line in sys.stdin:
        print(record(each_line))
