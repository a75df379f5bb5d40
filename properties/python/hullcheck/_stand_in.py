"""The candidate that the command starts. It hands its three streams to the process that has the
callable, and ends as the worker does that serves them."""

import os
import socket
import sys

SIGNAL_BASE = 128

with socket.socket(socket.AF_UNIX) as link:
    os.chdir(sys.argv[1])
    link.connect(sys.argv[2])
    socket.send_fds(link, [b"."], [0, 1, 2])
    os.closerange(0, 3)
    status = int(link.makefile().readline() or 1)
os._exit(status if status >= 0 else SIGNAL_BASE - status)
