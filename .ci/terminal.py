"""Run a command on a terminal, press Ctrl-C once it has shown some text, and print its output and its exit code.

usage: terminal.py TEXT COMMAND...
"""

import os
import pty
import re
import signal
import sys


def main(text: str, command: list[str]) -> None:
    child, terminal = pty.fork()
    if child == 0:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # A background job inherits it as ignored.
        os.execve(command[0], command, {**os.environ, "TERM": "xterm"})

    shown, pressed = b"", False
    while True:
        try:
            chunk = os.read(terminal, 4096)
        except OSError:  # How Linux says that the other end has closed.
            break
        if not chunk:
            break
        shown += chunk
        if not pressed and text.encode() in shown:
            os.write(terminal, b"\x03")
            pressed = True

    print(re.sub(r"\x1b(\[[0-9;?]*[A-Za-z]|[=>])", "", shown.decode(errors="replace")).replace("\r", "\n"))
    print("Exit code", os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
