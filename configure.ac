AC_PREREQ([2.69])
AC_INIT([parsuna], [1.1.0])
AC_CONFIG_SRCDIR([stage1/base/arena.c])
AC_CONFIG_AUX_DIR([build-aux/autotools])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK
AC_SYS_LARGEFILE
AC_DEFINE([_XOPEN_SOURCE], [700], [Declare the interfaces of POSIX.1-2008.])

AC_ARG_VAR([RE2C], [the re2c program, which a release tarball does not need])
AC_CHECK_PROG([RE2C], [re2c], [re2c], [false])

m4_include([build-aux/bootstrap.m4])
PARSUNA_EARLY_STAGES

# Windows gives a program only 1 or 2 MiB of stack unless it asks. The limits on nesting assume 8.
AS_IF([test "$GCC$EXEEXT" = yes.exe], [AC_SUBST([AM_LDFLAGS], [-Wl,--stack,8388608])])

# With this flag, debug information does not tell in which folder the program was built.
AC_MSG_CHECKING([whether $CC takes -ffile-prefix-map])
users_cflags=$CFLAGS
CFLAGS="$CFLAGS -ffile-prefix-map=a=b"
AC_COMPILE_IFELSE([AC_LANG_PROGRAM], [have_prefix_map=yes], [have_prefix_map=no])
CFLAGS=$users_cflags
AC_MSG_RESULT([$have_prefix_map])
AM_CONDITIONAL([HAVE_PREFIX_MAP], [test $have_prefix_map = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make compiler warnings errors])])
WARNING_CFLAGS=
AS_IF([test "$GCC" = yes], [WARNING_CFLAGS='-std=c11 -Wall -Wextra -Wpedantic'])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

# Only `make npm` and `make playground` need these.
AC_ARG_VAR([WASM_CC], [the C compiler for WebAssembly @<:@clang --target=wasm32-wasi@:>@])
AC_ARG_VAR([WASM_CFLAGS], [compiler flags for WASM_CC @<:@-Os@:>@])
: "${WASM_CC=clang --target=wasm32-wasi}" "${WASM_CFLAGS=-Os}"

# Only the tests need Python and Check.
AC_ARG_VAR([PYTHON], [the Python 3 interpreter that runs the tests])
AC_CHECK_PROGS([PYTHON], [python3 python], [python3])
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
AC_MSG_CHECKING([for Check])
AS_IF([$PKG_CONFIG --atleast-version=0.13 check], [have_check=yes], [have_check=no])
AC_MSG_RESULT([$have_check])
AS_IF([test $have_check = yes], [
  AC_SUBST([CHECK_LIBS], [$($PKG_CONFIG --libs check)])
  AC_SUBST([CHECK_CFLAGS], [$($PKG_CONFIG --cflags-only-I check)])
])
AM_CONDITIONAL([HAVE_CHECK], [test $have_check = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
