"""Asks for the name of a file."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.messages import ask


def name_to_open(parent: QWidget, title: str, folder: Path, kind: str, suffixes: Iterable[str]) -> Path | None:
    filters = f"{kind} ({' '.join(f'*{suffix}' for suffix in suffixes)});;{tr('All files')} (*)"
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), filters)
    return Path(name) if name else None


def name_to_save(parent: QWidget, title: str, folder: Path, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` describes each suffix on offer. The name always ends in one of them."""
    filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
    first = next(iter(kinds))
    proposed = folder / (re.sub(r'[\\/:*?"<>|\s]+', " ", stem).strip() + first)
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(proposed), ";;".join(filters))
    if not name or Path(name).suffix.lower() in kinds:
        return Path(name) if name else None
    # The dialog has asked about overwriting the name as typed, and not about this one.
    path = Path(name + filters.get(chosen, first))
    if path.exists() and ask(parent, tr("{name} already exists.", name=path.name), [tr("Replace it")]) is None:
        return None
    return path
