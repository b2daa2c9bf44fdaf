"""Where the equipment, the item master and the remembered layouts are kept."""

from pathlib import Path

import platformdirs

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr


def user_file(name: str) -> Path:
    return platformdirs.user_data_path("LoadPlanner", appauthor=False) / name


def prepared(path: Path) -> Path:
    """The path, once its folder exists."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(tr("{folder}: cannot be created ({why}).", folder=path.parent, why=error.strerror)) from error
    return path


def state_folder() -> Path:
    """Where the log and the autosaves are."""
    return platformdirs.user_state_path("LoadPlanner", appauthor=False)
