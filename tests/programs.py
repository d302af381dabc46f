"""The other programs that some tests need."""

import os
import shutil
import subprocess

import pytest


def needs(program):
    """Skip the test if the program is missing. CI installs them all, so there the test fails."""
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def pdf_text(file):
    """A PDF's text, with a form feed after each page."""
    needs("pdftotext")
    command = ["pdftotext", "-raw", "-enc", "UTF-8", file, "-"]
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def saved_by_libreoffice(files, ending, folder):
    needs("soffice")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder, *files]
    subprocess.run(command, capture_output=True, check=True, timeout=300)
    return [folder / f"{file.stem}.{ending}" for file in files]
