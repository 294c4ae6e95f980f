#!/bin/sh
# Runs the events program. JAVA_OPTS holds options for the JVM.
# shellcheck disable=SC2086
exec java -XX:+UseSerialGC -XX:-UsePerfData ${JAVA_OPTS-} -cp "$(dirname "$0")/events-classes" Events "$@"
