name: Packages

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  windows:
    runs-on: windows-2022
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: choco install nsis --no-progress --yes
      - run: python -m pip install --constraint installer/pins.txt ".[installer]"
      - run: python -m installer.build
      - name: Install
        run: Start-Process (Get-Item dist/*-setup.exe).FullName /S -Wait
      # The runner has no graphics driver, so the 3D view draws with Qt's own renderer.
      - name: Try the installed app
        run: python -m installer.smoke "$env:LOCALAPPDATA/Programs/LoadPlanner"
      - name: Uninstall
        run: |
          Start-Process "$env:LOCALAPPDATA/Programs/LoadPlanner/Uninstall.exe" /S -Wait
          if (Test-Path "$env:LOCALAPPDATA/Programs/LoadPlanner") { throw "The uninstaller left files behind." }
      - uses: actions/upload-artifact@v4
        with:
          name: LoadPlanner-Windows
          path: dist/*-setup.exe
          if-no-files-found: error
