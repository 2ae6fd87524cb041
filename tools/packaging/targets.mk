# SPDX-License-Identifier: GPL-2.0-only

.PHONY: panels install uninstall deb test-install

# FIND, PANEL and PREFIX reach the scripts through the environment, so they need no quoting.
panels:
	@tools/packaging/list-panels

install:
	@tools/packaging/install

uninstall:
	@tools/packaging/uninstall

deb:
	@tools/packaging/build-debs build/deb

test-install:
	tools/sim/setup test
	. tools/packaging/setup/common.sh && install_packages mmdebstrap qemu-user-static
	$(PYTHON) -m pytest -v -s -p no:cacheprovider tools/testing/install/scenarios.py $(TESTS)
