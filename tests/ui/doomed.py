"""The real app, steered to the moment at which test_real_kills.py wants it: python -m tests.ui.doomed FATE FILE."""

import os
import sys
import time
from pathlib import Path


def announce():
    print("now", flush=True)


def write_half_and_hang(path, content):
    with path.open("wb") as file:
        file.write(content[: len(content) // 2])
    announce()
    time.sleep(600)


def main(fate, path):
    from PySide6.QtCore import QTimer

    from loadplanner.ui import app, autosave, search, tasks
    from tests.ui import scripted

    def once(window, has_come, act):
        timer = QTimer(window, interval=20)
        timer.timeout.connect(lambda: has_come() and (timer.stop(), act()))
        timer.start()

    def is_autosaved(window):
        copy = window.filing.autosave.copy
        return copy.path.exists() and copy.read()[1] == scripted.TOGETHER

    def close(window):
        announce()
        window.filing.may_drop_work = lambda: True
        window.close()

    def steer(window, path):
        begin(window, path)
        if fate == "save":
            autosave.Copy.write = lambda *_: None
            Path.write_bytes = write_half_and_hang
            window.document.apply("Move", scripted.TOGETHER)
            window.filing.save()
        else:
            window.planner.plan()
            once(window, lambda: is_autosaved(window), announce if fate == "search" else lambda: close(window))

    begin, app._begin = app._begin, steer
    app.compile_kernels = tasks.get_ready = os.getpid
    autosave.DELAY_MS, search.plan_job = 50, scripted.improve_then_hang
    return app.run(path)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
