# Every target installs what it needs on Debian 12 or 13. Elsewhere, those that need QGIS take
# conda-forge's: see scripts/setup.sh. ARGS is passed on to the command.

PLUGINS := $(CURDIR)/build/plugins
PROFILES := build/profiles
SETTINGS := $(PROFILES)/profiles/default/QGIS/QGIS3.ini
START := open_example
SCREEN :=
LINT := .venv-lint/bin
WITHOUT_QGIS := tests/engine tests/released

ENV := scripts/in_env.sh
PYTHON := $(ENV) QT_QPA_PLATFORM=offscreen .venv/bin/python

.PHONY: run test qgis lint format bench bench-kinds bench-qgis bench-outbreaks study help zip wheel translations example \
	pictures site test-plugin test-library test-oldest test-newest test-qt6 test-trixie test-forky \
	setup setup-test setup-lint link

run: setup
	$(PYTHON) scripts/run_example.py $(ARGS)

# Without ARGS it has two parts, which `make -j` runs side by side.
ifdef ARGS
test: setup-test
	$(PYTHON) -m pytest $(ARGS)
else
test: test-plugin test-library
endif

test-plugin: setup-test
	$(PYTHON) -m pytest $(addprefix --ignore=,$(WITHOUT_QGIS))

test-library: setup-test
	$(PYTHON) -m pytest $(WITHOUT_QGIS)

test-oldest test-newest:
	@scripts/stack.sh $(@:test-%=%) $(or $(ARGS),$(WITHOUT_QGIS))

test-qt6:
	@scripts/stack.sh qt6 $(or $(ARGS),tests/qt6)

qgis: help $(SETTINGS)
	$(SCREEN) $(ENV) QGIS_PLUGINPATH="$(PLUGINS)" qgis --nologo --noversioncheck \
		--profiles-path "$(CURDIR)/$(PROFILES)" --code "$(CURDIR)/scripts/$(START).py" $(ARGS)

lint: setup-lint
	$(LINT)/ruff check
	$(LINT)/ruff format --check
	$(LINT)/mypy

format: setup-lint
	$(LINT)/ruff check --fix-only
	$(LINT)/ruff format

bench: setup
	$(PYTHON) -m benchmarks.speed $(ARGS)

bench-kinds: setup
	$(PYTHON) -m benchmarks.speed.kinds

bench-qgis: setup
	$(PYTHON) -m benchmarks.in_qgis $(ARGS)

bench-outbreaks: setup
	$(PYTHON) -m benchmarks.outbreaks $(ARGS)

study: setup
	$(PYTHON) -m benchmarks.study $(ARGS)

help: setup
	$(PYTHON) -m scripts.build_help

# A new profile remembers no options.
pictures: setup-test
	rm -rf build/pictures
	$(MAKE) --no-print-directory qgis PROFILES=build/pictures START=take_pictures ARGS="--lang en" \
		SCREEN="xvfb-run -a -s '-screen 0 1400x860x24'"

site:
	@scripts/setup_site.sh
	.venv-site/bin/mkdocs build --strict --site-dir "$(CURDIR)/build/site"

zip: setup
	$(PYTHON) -m scripts.build_zip $(ARGS)

# setuptools would pack the modules that an earlier build left in build/lib.
wheel: setup
	rm -rf build/lib
	.venv/bin/python -m pip wheel --no-deps --wheel-dir dist .

translations: setup
	$(PYTHON) -m scripts.extract_strings

example: setup
	$(PYTHON) -m scripts.make_example
	$(PYTHON) -m scripts.make_income_example

test-trixie test-forky:
	scripts/chroot.sh $(@:test-%=%)

setup: link
	@scripts/setup.sh

# conda-forge's environment has poppler already. Without Debian's PostGIS, its tests skip.
setup-test: setup
	@test -f .venv/on-conda || \
		scripts/apt_install.sh postgresql postgresql-postgis postgresql-postgis-scripts poppler-utils

setup-lint: link
	@scripts/setup_lint.sh

# The checkout is the package, so it needs the name sigfss whatever its folder is called.
link:
	@mkdir -p build/plugins
	@test -L build/plugins/sigfss || ln -s ../.. build/plugins/sigfss

$(SETTINGS):
	mkdir -p $(@D)
	printf '%s\n' '[PythonPlugins]' 'processing=true' 'sigfss=true' \
		'[core]' 'NewsFeed\httpsfeedqgisorg\disabled=true' > $@
