# PARSUNA_EARLY_STAGES
# Decides how the stages before the last one run: as they are, compiled by CC_FOR_BUILD, or not
# at all, with an installed parsuna in their place.
AC_DEFUN([PARSUNA_EARLY_STAGES], [
AC_ARG_VAR([CC_FOR_BUILD], [in a cross build, the C compiler for the machine that builds])
AC_ARG_VAR([CFLAGS_FOR_BUILD], [compiler flags for CC_FOR_BUILD])
AC_ARG_VAR([CPPFLAGS_FOR_BUILD], [preprocessor flags for CC_FOR_BUILD])
AC_ARG_VAR([LDFLAGS_FOR_BUILD], [linker flags for CC_FOR_BUILD])
AC_ARG_WITH([parsuna],
  [AS_HELP_STRING([--with-parsuna=PATH],
    [use this parsuna, of the same version, in place of stages 0 and 1])],
  [], [with_parsuna=no])

AS_IF([test "$with_parsuna" != no], [PARSUNA_GIVEN_PROGRAM],
      [test "$cross_compiling" = yes], [PARSUNA_COMPILER_FOR_BUILD])
AM_CONDITIONAL([WITH_PARSUNA], [test "$with_parsuna" != no])
AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])
])

# Another version would generate other code, and the bootstrap would have no fixed point.
AC_DEFUN([PARSUNA_GIVEN_PROGRAM], [
AS_CASE([$with_parsuna], [yes], [with_parsuna=parsuna])
AC_MSG_CHECKING([for the version of $with_parsuna])
given_version=`"$with_parsuna" --version 2>&AS_MESSAGE_LOG_FD | sed -n '1s/^parsuna.* //p'`
AC_MSG_RESULT([${given_version:-none}])
AS_IF([test "$given_version" != "$PACKAGE_VERSION"],
  [AC_MSG_ERROR([--with-parsuna: $with_parsuna is not a parsuna $PACKAGE_VERSION that runs here])])
AC_SUBST([PARSUNA_FOR_BUILD], [$with_parsuna])
])

AC_DEFUN([PARSUNA_COMPILER_FOR_BUILD], [
AC_CHECK_PROGS([CC_FOR_BUILD], [cc gcc clang], [cc])
AC_MSG_CHECKING([whether $CC_FOR_BUILD makes programs that run here])
echo 'int main(void) { return 0; }' >conftest.c
AS_IF([($CC_FOR_BUILD $CPPFLAGS_FOR_BUILD $CFLAGS_FOR_BUILD $LDFLAGS_FOR_BUILD \
          -o conftest conftest.c && ./conftest) >&AS_MESSAGE_LOG_FD 2>&1],
  [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([a cross build needs a working CC_FOR_BUILD, or --with-parsuna=PATH])])
AS_IF([test -f conftest.exe], [AC_SUBST([EXEEXT_FOR_BUILD], [.exe])])
rm -f conftest*
])
