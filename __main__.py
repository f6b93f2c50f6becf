"""`python -m sigfss`, where the command is not on the PATH."""

from .engine.command import main

if __name__ == "__main__":
    raise SystemExit(main())
