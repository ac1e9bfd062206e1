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
users_flags=" ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# Lists the classes that a rehearsal of command $1 loads, and dumps them to the file $2. If Java fails or crashes, the
# file is left empty.
# shellcheck disable=SC2086 # $quick holds several flags.
make_archive() (
  work=$2.$$
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir "$work" && : >"$work/began" || exit
  case $MUSTER_JAR in /*) jar=$MUSTER_JAR ;; *) jar=$PWD/$MUSTER_JAR ;; esac
  quick="$flags -XX:TieredStopAtLevel=1 -XX:-CreateCoredumpOnCrash"
  dump_without() {
    grep -v "$1" "$work/loaded" >"$work/classes" &&
      $priority "$java" $quick -XX:ErrorFile="$work/crash" -Xshare:dump -XX:SharedClassListFile="$work/classes" \
        -XX:SharedArchiveFile="$work/archive" -cp "$jar"
  }
  # JDK 17 may crash on a lambda whose interface was compiled for Java 5, as picocli's are.
  if $priority "$java" $quick -XX:ErrorFile="$work/crash" -XX:DumpLoadedClassList="$work/loaded" -Dmuster.cache="$work" \
    -Djava.io.tmpdir="$work" -cp "$jar" dev.muster.cli.Rehearsal "$1" "$MUSTER_EXAMPLES" "$work" &&
    { dump_without '^@lambda-proxy.*picocli/' || dump_without '^@lambda-proxy'; }; then
    # Dated from the start, it is made again if the jar was rebuilt meanwhile.
    touch -r "$work/began" "$work/archive" && mv -f "$work/archive" "$2"
  else
    rm -f "$2" && : >"$2"
  fi
)

# Names the class-data archive for command $1 in $archive, and succeeds if it is yet to be made. It halves the time of a
# short run. Its name has a checksum of the Java that made it, since no other can use it. After a failure, making it is
# tried again in an hour.
needs_archive() {
  case $users_flags in *-Xshare:off*) return 1 ;; esac
  checksum=$(cksum <"$(command -v "$java")") || return
  archive=$MUSTER_CACHE/$1-${checksum%% *}.jsa
  # shellcheck disable=SC3013 # dash, bash and ash all have -nt.
  [ ! -f "$archive" ] || [ "$MUSTER_JAR" -nt "$archive" ] || { [ ! -s "$archive" ] && [ -n "$(find "$archive" -mmin +60)" ]; } || return
  mkdir -p "$MUSTER_CACHE" 2>/dev/null && [ -w "$MUSTER_CACHE" ] || return
  find "$MUSTER_CACHE" -name "$1-*.jsa" -mtime +7 -exec rm -f {} + 2>/dev/null || :
}

# Kafka's archive takes longer to make than a first replay does to run, so it is made behind that, at a low priority. A
# folder keeps a second maker out. A container would end with the command, and take the maker with it. The maker gets none
# of the caller's pipes and locks, nor the user's flags, whose debugger or JMX port is for the command.
make_archive_later() {
  [ $$ -ne 1 ] || return 0
  find "$archive".* -prune -mmin +10 -exec rm -rf {} + 2>/dev/null || :
  mkdir "$archive.lock" 2>/dev/null || return 0
  rm -f "$archive"
  (
    exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
    (
      trap 'rmdir "$archive.lock"' EXIT
      trap 'exit 1' HUP INT TERM
      unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
      priority="nice -n 10"
      make_archive "$1" "$archive"
    ) &
  )
}

# For a command that ends in seconds, in which the compilers would otherwise use as much of the processor as Muster does.
# A loop over a crowd leaves the interpreter early,
batch="-XX:Tier3BackEdgeThreshold=3000 -XX:Tier0BackedgeNotifyFreqLog=9"
# but is optimised only if it runs many times,
batch="$batch -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000"
batch="$batch -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000"
# and with less inlining and unrolling.
batch="$batch -XX:C1MaxInlineSize=10 -XX:C1MaxInlineLevel=3 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=6"
batch="$batch -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0 -XX:-UseSuperWord"
# The processor's own SHA-256, which names a map, is used only by optimised code.
batch="$batch -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,sun.security.provider.SHA2::implCompress,0.01"
# What is read at the start stays to the end, so an early collection would only copy it.
batch="$batch -XX:InitialRAMPercentage=3"

# Uses the collector $1, unless the user has chosen one, or has a file of flags that may.
prefer_collector() {
  case $users_flags in *+Use*GC* | *" @"* | *VMOptionsFile=*) ;; *) flags="$flags $1 -XX:NewRatio=1" ;; esac
}

archive=
priority=
case ${1:-} in
  solve | convert | verify | generate | route | size | compare)
    prefer_collector -XX:+UseParallelGC
    flags="$flags $batch"
    if needs_archive solve; then
      [ -t 2 ] && echo "Making Muster start faster (this is done once)..." >&2
      make_archive solve "$archive" </dev/null >/dev/null 2>&1 || :
    fi
    ;;
  replay | demo | serve | load | broker | watch | record)
    if needs_archive replay; then
      # Making it starts a private broker, so it is left to the commands that are about to start one.
      case " $* " in *" --kafka"* | *" --help "* | *" -h "*) ;; " replay "* | " demo "*) make_archive_later replay ;; esac
      archive=
    fi
    ;;
esac
[ -s "$archive" ] || archive=

# For a command that mostly runs Kafka's code once, where the optimising compiler would cost more than it gains. Leaving
# that out also shrinks the code cache, so the cache gets its usual size back.
once="-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m"
case ${1:-} in
  replay)
    # Its broker, service and client all stand still in a collection, so that may as well have every core.
    prefer_collector -XX:+UseParallelGC
    # A plan, or a plan's folder, may have a map to search.
    compilers=$once
    for word; do
      case $word in --map* | *.y*ml) compilers=$batch ;; *) [ ! -d "$word" ] || compilers=$batch ;; esac
    done
    flags="$flags $compilers"
    ;;
  demo) flags="$flags $batch" ;;
  watch) flags="$flags $once" ;;
esac

# Uploads run in threads of the lowest priority, which Linux heeds only under this policy. Java warns that raising a
# priority needs root; none is raised.
case ${1:-} in
  serve | demo)
    flags="$flags -XX:ThreadPriorityPolicy=1 -XX:-PrintWarnings -XX:JavaPriority1_To_OSPriority=10"
    flags="$flags -XX:JavaPriority9_To_OSPriority=0 -XX:JavaPriority10_To_OSPriority=0"
    ;;
esac

# shellcheck disable=SC2086 # These hold several flags each.
exec "$java" $flags ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} -jar "$MUSTER_JAR" "$@"
