"""The `rulewright` command.

It stands outside the package so that a command does not wait for NumPy and Gymnasium to load.
"""

import importlib.util
import os
import signal
import sys


def main() -> None:
    """Replaces this process with the program that the package holds."""
    package = importlib.util.find_spec("rulewright")
    # An editable install has two folders: the checkout's, and one for what was built.
    for folder in (package and package.submodule_search_locations) or []:
        program = os.path.join(folder, "bin", "rulewright")
        if os.path.exists(program):
            # Python ignores these, and the program would inherit that.
            signal.signal(signal.SIGPIPE, signal.SIG_DFL)
            signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
            os.execv(program, ["rulewright", *sys.argv[1:]])
    sys.exit("rulewright: the program is missing from the package; install it again")
