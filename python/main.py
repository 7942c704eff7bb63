"""What the editor starts. It answers the editor's requests until its input ends."""

import os
import sys

if sys.version_info < (3, 9):  # noqa: UP036
    sys.exit("Python 3.9 or later is needed")

# The folder that this is installed in is not ours to write to.
wrote_bytecode = not sys.dont_write_bytecode
sys.dont_write_bytecode = True
folder = os.path.dirname(__file__)
sys.path[:] = [folder, *(place for place in sys.path if place != folder)]

from vim._session import serve  # noqa: E402

del sys.path[0]
sys.dont_write_bytecode = not wrote_bytecode
serve()
