"""The release of the tool, as reports state it."""

VERSION = "0.2.0"
