"""Building and checking the installers. docs/windows-installer.md describes them."""
