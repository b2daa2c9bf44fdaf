"""`python -m loadplanner`."""

import sys

from loadplanner.cli import main

if __name__ == "__main__":
    sys.exit(main())
