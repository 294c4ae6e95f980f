# parsuna as WebAssembly, and the two things that are made of it: `make npm` and `make playground`.
wasm_folder = $(srcdir)/build-aux/wasm
native_objects = $(parsuna_OBJECTS) $(libparsuna_a_OBJECTS) $(libcore_a_OBJECTS)
wasm_objects = $(native_objects:.o=.wo)

# The limits on nesting assume 8 MiB of stack. It comes first in memory, so an overflow traps.
wasm_ldflags = -mexec-model=reactor -Wl,--stack-first,-z,stack-size=8388608,--strip-all
wasm_libs = -lwasi-emulated-process-clocks

# The native object is not read. It stands for the sources and headers that it is made from.
SUFFIXES = .wo
.o.wo:
	$(AM_V_CC)source=$*.c; test -f $$source || source=$(srcdir)/$$source; \
	$(WASM_CC) -D_WASI_EMULATED_PROCESS_CLOCKS -include config.h -Ibootstrap/by-stage1 \
	    $(source_cppflags) $(WARNING_CFLAGS) $(WASM_CFLAGS) -c -o $@ $$source

parsuna.wasm: $(wasm_objects)
	$(AM_V_CCLD)$(WASM_CC) $(WASM_CFLAGS) $(wasm_ldflags) -o $@ $(wasm_objects) $(wasm_libs)

# Tells what is missing before the long build begins.
wasm-tools: all
	@WASM_CC='$(WASM_CC)' $(SHELL) $(wasm_folder)/check-tools

wasm-module: wasm-tools
	@$(MAKE) $(AM_MAKEFLAGS) parsuna.wasm

npm: wasm-module
	$(AM_V_GEN)node $(wasm_folder)/npm/build.mjs parsuna.wasm $(VERSION) .

playground: wasm-module
	$(AM_V_GEN)node $(wasm_folder)/playground/build.mjs parsuna.wasm $(VERSION) playground

clean-wasm:
	rm -rf playground parsuna.wasm parsuna-$(VERSION).tgz $(wasm_objects)

.PHONY: wasm-tools wasm-module npm playground clean-wasm
