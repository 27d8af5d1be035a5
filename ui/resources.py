"""Where the plugin's files are."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
ICON = str(RESOURCES / "icons" / "suberi.svg")
