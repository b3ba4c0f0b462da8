"""Runs a line or script as a user's shell would."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

NEEDS_SHELL = re.compile(r"[|<>&;$*`\n]")
QUOTED = re.compile(r"'[^']*'|\"[^\"$`]*\"")


def run_command(command, cli):
    """The exit status and all output. A lone `ontologic` command runs in this process."""
    if command.startswith("ontologic ") and not NEEDS_SHELL.search(QUOTED.sub("", command)):
        status, out, err = cli(*shlex.split(command, comments=True)[1:])
        return status, f"{out}\n{err}"
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-c", command],
        env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
        timeout=300,
    )
    return done.returncode, f"{done.stdout}\n{done.stderr}"
