"""Where the frozen app starts."""

import multiprocessing
import os
import sys

if __name__ == "__main__":
    # A windowed program on Windows has no streams, and libraries write to them regardless.
    for stream in ("stdout", "stderr"):
        if getattr(sys, stream) is None:
            setattr(sys, stream, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
    # A worker is this same program, and goes no further than this line.
    multiprocessing.freeze_support()
    if sys.argv[1:2] == ["--self-test"]:
        from installer.self_test import self_test

        sys.exit(self_test(*sys.argv[2:]))
    from loadplanner.cli import main

    sys.exit(main())
