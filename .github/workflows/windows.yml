name: Windows installer

on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Run the tests
        run: python run.py test
        env:
          # With CI set the tests insist on LibreOffice; .ci/run covers those on Linux.
          CI: ""
          QT_QPA_FONTDIR: C:\Windows\Fonts
      - name: Install NSIS
        run: choco install nsis --yes --no-progress
      - name: Build on the official Python
        run: |
          Invoke-WebRequest https://www.python.org/ftp/python/3.11.9/python-3.11.9-embed-amd64.zip -OutFile "$env:RUNNER_TEMP/python.zip"
          python installers/build.py --runtime "$env:RUNNER_TEMP/python.zip"
      - name: Install, use and uninstall
        run: ./installers/checks/windows.ps1
      - uses: actions/upload-artifact@v4
        with:
          name: installer
          path: dist/*-setup.exe
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: screenshot
          path: build/checks/*.png
          if-no-files-found: ignore

  attach:
    if: github.event_name == 'release'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: installer
      - name: Attach the installer, whose version must be the tag's
        run: |
          installer="ShipStudio-${TAG#v}-setup.exe"
          sha256sum "$installer" > "$installer.sha256"
          gh release upload "$TAG" "$installer" "$installer.sha256" --clobber
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.event.release.tag_name }}
