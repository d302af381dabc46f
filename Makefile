# The steps are in tools/make.py, which Windows runs without make. PYTHON is any Python 3.11 or later.
PYTHON ?= python3

.PHONY: site serve test lint
.NOTPARALLEL:

site serve test lint:
	$(PYTHON) tools/make.py $@
