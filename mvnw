#!/bin/sh
# Runs Maven 3.9.12 or later, which Quarkus needs: the installed one if it will do, else the release pinned in
# .mvn/maven.properties. That is fetched once, and checked against its SHA-512. An older Maven fetches it from its own
# repository, and without one it is downloaded. mvnw.cmd does the same on Windows.
#
#   MVNW_URL    where to download the archive, in place of Apache's release archive
#   MVNW_CACHE  where to keep it (default ~/.m2/mvnw)
set -eu

fail() {
    echo "mvnw: $*" >&2
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

pinned() { sed -n "s/^$1=//p" .mvn/maven.properties | tr -d '\r'; }

installed_maven_will_do() {
    has mvn && mvn --batch-mode --version 2>/dev/null | awk '
        /Apache Maven [0-9]/ { sub(/.*Apache Maven /, ""); split($1, v, /[.-]/); found = v[1] * 1e6 + v[2] * 1e3 + v[3] }
        END { exit !(found >= 3009012) }'
}

# Away from the project, which an older Maven need not be able to read.
resolve() {
    has mvn || return
    echo "mvnw: the installed Maven is too old, and fetches Maven $version" >&2
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch" >&2) && [ -f "$archive" ]
}

download() {
    url=${MVNW_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
    echo "mvnw: downloading Maven $version from $url" >&2
    if has curl; then curl --fail --silent --show-error --location --output "$archive" "$url"
    elif has wget; then wget --quiet --output-document "$archive" "$url"
    else "${JAVA_HOME:+$JAVA_HOME/bin/}java" .mvn/Download.java "$url" "$archive"
    fi
}

sha512() {
    if has sha512sum; then sha512sum; else shasum -a 512; fi <"$1" | cut -d ' ' -f 1
}

# Only a property can switch off the profile with the tests' libraries, which the demo need not download.
case " $* " in *' -Pdemo '*) set -- -Dmaven.test.skip "$@" ;; esac

cd "$(dirname "$0")"
version=$(pinned version)
cache=${MVNW_CACHE:-$HOME/.m2/mvnw}
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
    if installed_maven_will_do; then exec mvn "$@"; fi
    mkdir -p "$cache"
    scratch=$(mktemp -d "$(cd "$cache" && pwd)/download.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    archive=$scratch/apache-maven-$version-bin.tar.gz
    resolve || download || fail "the download failed. Install Maven 3.9.12 or later, or set MVNW_URL to a mirror's copy."
    [ "$(sha512 "$archive")" = "$(pinned sha512)" ] ||
        fail "the archive does not have the SHA-512 in .mvn/maven.properties, so it was not used."
    tar -xzf "$archive" -C "$scratch"
    [ -d "$maven" ] || mv "$scratch/apache-maven-$version" "$maven"
    rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
