#!/bin/sh
# Runs the events program.
exec "${DOTNET:-dotnet}" "$(dirname "$0")/bin/events.dll" "$@"
