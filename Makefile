CARGO ?= cargo
BUILD := build
RELEASE := target/release
C_FLAGS := -std=c99 -O2 -Wall -Wextra -Werror -pedantic -Iinclude
C_LINK := -L$(RELEASE) -lsurebox -lm -Wl,-rpath,$(abspath $(RELEASE))

EXAMPLES := $(patsubst %.c,$(BUILD)/%,$(wildcard c_examples/*.c))
C_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/c/*.c))

.PHONY: library demo test lint bench generate clean

library:
	$(CARGO) build --release --locked

$(BUILD)/%: %.c include/surebox.h | library
	@mkdir -p $(@D)
	$(CC) $(C_FLAGS) $< -o $@ $(C_LINK)

demo: $(EXAMPLES)
	@set -e; for example in $^; do printf '\n== %s\n' $${example##*/}; $$example; done

test: $(EXAMPLES) $(C_TESTS)
	$(CARGO) test --release --locked
	@set -e; for program in $^; do echo $$program; $$program > /dev/null; done

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --all-targets --locked -- -D warnings

bench:
	$(CARGO) bench --locked --bench '*'

generate:
	SUREBOX_GENERATE=1 $(CARGO) test --release --test generated

clean:
	$(CARGO) clean
	rm -rf $(BUILD)
