#!/bin/sh
cd "$(dirname "$0")" || exit 2
export DMAS_CONFIG="$PWD/config.json"
status=0
for zip in outbox/*.zip; do
  [ -e "$zip" ] || continue
  dmas send "$zip"
  case $? in
    0) mv "$zip" sent/ ;;
    3) status=1; break ;;
    *) status=1; mv "$zip" review/ ;;
  esac
done
dmas fetch --out inbox || status=1
exit $status
