# shellcheck shell=sh
# Hands the process to the JVM. A launcher sets MUSTER_JAR, MUSTER_EXAMPLES and MUSTER_CACHE, then sources this.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || { echo "muster: needs Java 17 or newer; install it, or set JAVA_HOME" >&2; exit 1; }

# Java cannot open a path with accents in the C locale, or in one that is not installed. Muster uses no other part of a locale.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in *8859* | *.[Ee][Uu][Cc]* | *.GB* | *.KOI*) ;; *) export LC_ALL=C.UTF-8 ;; esac

# The JVM's own warnings would go to standard output.
flags="-Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -XX:MaxRAMPercentage=50 -XX:+UseTransparentHugePages"
# Newer JDKs warn about what Netty and Kafka do, which no user can act on.
flags="$flags -Dsun.misc.unsafe.memory.access=allow"
[ -t 2 ] && flags="$flags -Dmuster.terminal=true"

# Lists the classes that a rehearsal of command $1 loads, and dumps them to the file $2. If Java fails or crashes, the
# file is left empty.
# shellcheck disable=SC2086 # $quick holds several flags.
make_archive() (
  work=$2.$$
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir "$work" || exit
  case $MUSTER_JAR in /*) jar=$MUSTER_JAR ;; *) jar=$PWD/$MUSTER_JAR ;; esac
  quick="$flags -XX:TieredStopAtLevel=1 -XX:-CreateCoredumpOnCrash"
  dump_without() {
    grep -v "$1" "$work/loaded" >"$work/classes" &&
      "$java" $quick -XX:ErrorFile="$work/crash" -Xshare:dump -XX:SharedClassListFile="$work/classes" \
        -XX:SharedArchiveFile="$work/archive" -cp "$jar"
  }
  # JDK 17 may crash on a lambda whose interface was compiled for Java 5, as picocli's are.
  if "$java" $quick -XX:ErrorFile="$work/crash" -XX:DumpLoadedClassList="$work/loaded" -Dmuster.cache="$work" \
    -cp "$jar" dev.muster.cli.Rehearsal "$1" "$MUSTER_EXAMPLES" "$work" &&
    { dump_without '^@lambda-proxy.*picocli/' || dump_without '^@lambda-proxy'; }; then
    mv -f "$work/archive" "$2"
  else
    rm -f "$2" && : >"$2"
  fi
)

# Sets $archive to the class-data archive for command $1, which halves the time of a short run. Its name has a checksum
# of the Java that made it, since no other can use it. After a failure, making it is tried again in an hour.
use_archive() {
  checksum=$(cksum <"$(command -v "$java")") || return 0
  archive=$MUSTER_CACHE/$1-${checksum%% *}.jsa
  # shellcheck disable=SC3013 # dash, bash and ash all have -nt.
  if [ ! -f "$archive" ] || [ "$MUSTER_JAR" -nt "$archive" ] || { [ ! -s "$archive" ] && [ -n "$(find "$archive" -mmin +60)" ]; }; then
    if mkdir -p "$MUSTER_CACHE" 2>/dev/null && [ -w "$MUSTER_CACHE" ]; then
      [ -t 2 ] && echo "Making Muster start faster (this is done once)..." >&2
      find "$MUSTER_CACHE" -name "$1-*.jsa" -mtime +7 -exec rm -f {} + 2>/dev/null || :
      make_archive "$1" "$archive" </dev/null >/dev/null 2>&1 || :
    fi
  fi
  [ -s "$archive" ] || archive=
}

archive=
case ${1:-} in
  solve | convert | verify | generate | route)
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in *+Use*GC*) ;; *) flags="$flags -XX:+UseSerialGC -XX:NewRatio=1" ;; esac
    use_archive solve
    ;;
  # These mostly run Kafka's code once. The optimising compiler would cost more than it gains, unless there is a map to search.
  # Leaving it out also shrinks the code cache, so that gets its usual size back.
  replay | watch) case " $* " in *" --map"* | *.y*ml" "*) ;; *) flags="$flags -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m" ;; esac ;;
esac

# shellcheck disable=SC2086 # These hold several flags each.
exec "$java" $flags ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} -jar "$MUSTER_JAR" "$@"
