# shellcheck shell=sh
# Shared by the launchers, which set $home to their own folder first.

fail() {
  echo "$1" >&2
  exit 1
}

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
command -v "$java" >/dev/null 2>&1 || fail "Java was not found. Install Java 17 or newer, or set JAVA_HOME."

# is_stale MODULE JAR
is_stale() {
  [ ! -f "$2" ] ||
    [ -n "$(find "${home:?}/pom.xml" "$home/presets" "$home/model/pom.xml" "$home/model/src/main" "$home/$1/pom.xml" \
      "$home/$1/src/main" -type f ! -name '*.partial' -newer "$2" | head -n 1)" ]
}

# build_if_stale MODULE JAR: one launcher builds at a time, and the others wait for it.
build_if_stale() {
  is_stale "$@" || return 0
  command -v mvn >/dev/null 2>&1 || fail "Maven was not found. Install Maven 3.8 or newer to build Likewise."
  lock="$home/.build-lock"
  until ln -s "$$" "$lock" 2>/dev/null; do
    [ -w "$home" ] || fail "Likewise is not built, and $home is read-only. Build it in a folder of your own."
    kill -0 "$(readlink "$lock")" 2>/dev/null || rm -f "$lock"
    sleep 1
  done
  log="$home/$1/target/build.log"
  if is_stale "$@"; then
    echo "Building Likewise. The first time takes a minute or so." >&2
    mkdir -p "$home/$1/target"
    # A build that had JSyn keeps it.
    profile=
    [ ! -d "$home/$1/target/classes/likewise/realtime/jsyn" ] || profile=-Pjsyn
    if ! (cd "$home" && mvn -B -Dquick -Dmaven.test.skip -Dassembly.skipAssembly $profile -pl "$1" -am package) \
      >"$log" 2>&1 </dev/null; then
      rm -f "$lock"
      fail "The build failed. $log tells why."
    fi
    fi
  rm -f "$lock"
}
