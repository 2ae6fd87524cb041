# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER := $(CURDIR)/drivers/gpu/drm/epaper
# Debian's own, which sees Debian's Python packages.
PYTHON := /usr/bin/python3
PYTEST := $(PYTHON) -m pytest -q -n auto -p no:cacheprovider

.PHONY: module overlay epaperctl generate kernel-tree demo setup clean
.PHONY: check test kunit evidence soak coverage mutations conformance lint bench

module:
	$(MAKE) -C $(KDIR) M=$(DRIVER) CONFIG_DRM_EPAPER=m modules

overlay: build/epaper.dtbo

build/epaper.dtbo: dts-overlays/epaper-overlay.dts
	@mkdir -p build
	dtc -q -@ -I dts -O dtb -o $@ $<

epaperctl:
	$(MAKE) -C tools/epaperctl

generate:
	$(MAKE) -s -C tools/tables overlay binding manual

kernel-tree:
	tools/packaging/copy-to-kernel "$(KDIR)"

# bear sees only what is compiled, so everything is.
.PHONY: compile_commands.json
compile_commands.json:
	find $(DRIVER) -name '*.o' -delete
	bear --output $@ -- $(MAKE) module
	for folder in epaperctl epaper-panel epaper-setup sim testing/guest; do \
		bear --append --output $@ -- \
			$(MAKE) -sB -C tools/$$folder O=$(CURDIR)/build/index/$$folder || exit; \
	done

demo:
	tools/sim/setup demo
	tools/sim/run --panel gdew042c37 --put Documentation/images/demo.png --out build/demo \
		-- 'epaperctl show demo.png'
	@echo "The simulated glass is in build/demo/glass.png"

setup:
	tools/sim/setup test
	tools/sim/run --kernel debug --panel gdeh0154d27 -- true

check:
	tools/sim/setup test
	$(PYTEST) -m 'not vm and not slow' $(TESTS)

test: setup
	$(PYTEST) $(TESTS)

kunit: setup
	EPAPER_LONG=1 $(PYTEST) -k kunit tools/testing/kernel

evidence: setup
	EPAPER_WRITE_EVIDENCE=1 $(PYTEST) tools/testing/panels -k "every_mode or every_board"
	$(MAKE) generate

conformance: setup
	$(PYTHON) -m pytest -v -p no:cacheprovider tools/testing/conformance/check_*.py $(TESTS)

soak: setup
	EPAPER_LONG=1 $(PYTEST) tools/testing/refresh/test_faults*.py \
		tools/testing/kms/test_lifetime*.py $(TESTS)

coverage: setup
	tools/testing/line_coverage.py $(TESTS)

mutations: setup
	tools/testing/mutations.py $(BREAKS)

lint: setup
	tools/testing/lint

bench: setup
	PYTHONPATH=tools:tools/testing:tools/sim $(PYTHON) -m bench.delay
	PYTHONPATH=tools:tools/testing:tools/sim $(PYTHON) -m bench.conversion
	PYTHONPATH=tools:tools/testing:tools/sim $(PYTHON) -m bench.large
	$(PYTHON) tools/testing/bench/pictures.py
	PYTHONPATH=tools:tools/testing:tools/sim $(PYTHON) -m bench.formats
	PYTHONPATH=tools:tools/testing:tools/sim $(PYTHON) -m bench.python_update

clean:
	rm -rf build compile_commands.json
	find $(DRIVER) -type f ! -name Kconfig ! -name Makefile \
		\( ! -name '*.[ch]' -o -name '*.mod.c' \) -delete

-include tools/packaging/targets.mk
