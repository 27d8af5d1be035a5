"""The version that reports carry. A test keeps metadata.txt and pyproject.toml the same."""

VERSION = "0.1.0"
