# parsuna.m4 - find the parsuna parser generator
# serial 1
#
# You may copy, change and distribute this file with no conditions.

# PARSUNA_PROG([MINIMUM-VERSION], [ACTION-IF-FOUND], [ACTION-IF-NOT-FOUND])
# -------------------------------------------------------------------------
# Sets PARSUNA to the program, unless the user has, and PARSUNA_VERSION to its version.
# If it is missing or too old, configure stops. Given ACTION-IF-NOT-FOUND, it runs that instead,
# with PARSUNA set to `false`.
AC_DEFUN([PARSUNA_PROG], [
AC_ARG_VAR([PARSUNA], [the parsuna parser generator])
AS_IF([test -z "$PARSUNA"], [AC_PATH_PROG([PARSUNA], [parsuna], [false])])
AC_MSG_CHECKING([for the version of parsuna])
PARSUNA_VERSION=`"$PARSUNA" --version 2>/dev/null | sed -n '1s/^parsuna.* //p'`
AC_MSG_RESULT([${PARSUNA_VERSION:-none}])
AC_SUBST([PARSUNA_VERSION])

parsuna_fault=
AS_IF([test -z "$PARSUNA_VERSION"],
  [parsuna_fault='parsuna was not found: install it, or set PARSUNA'],
  [AS_VERSION_COMPARE([$PARSUNA_VERSION], [m4_default([$1], [0])],
    [parsuna_fault="parsuna $1 or later is needed, but $PARSUNA is $PARSUNA_VERSION"])])
AS_IF([test -z "$parsuna_fault"], [$2], [
  PARSUNA=false
  m4_default([$3], [AC_MSG_ERROR([$parsuna_fault])])])
])
