#!/bin/sh
# Runs Maven: the installed one if it is 3.8.7 or later, else the release pinned in .mvn/maven.properties,
# downloaded once and checked against its SHA-512.
#
#   MVNW_URL    where to get the archive, in place of Apache's release archive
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
        END { exit !(found >= 3008007) }'
}

download() {
    if has curl; then curl --fail --silent --show-error --location --output "$2" "$1"
    elif has wget; then wget --quiet --output-document "$2" "$1"
    else "${JAVA_HOME:+$JAVA_HOME/bin/}java" .mvn/Download.java "$1" "$2"
    fi
}

sha512() {
    if has sha512sum; then sha512sum; else shasum -a 512; fi <"$1" | cut -d ' ' -f 1
}

cd "$(dirname "$0")"
if installed_maven_will_do; then exec mvn "$@"; fi

version=$(pinned version)
cache=${MVNW_CACHE:-$HOME/.m2/mvnw}
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
    url=${MVNW_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
    mkdir -p "$cache"
    scratch=$(mktemp -d "$cache/download.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    echo "mvnw: downloading Maven $version from $url" >&2
    download "$url" "$scratch/maven.tar.gz" ||
        fail "the download failed. Install Maven 3.8.7 or later, or set MVNW_URL to a mirror's copy."
    [ "$(sha512 "$scratch/maven.tar.gz")" = "$(pinned sha512)" ] ||
        fail "the download does not have the SHA-512 in .mvn/maven.properties, so it was not used."
    tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
    [ -d "$maven" ] || mv "$scratch/apache-maven-$version" "$maven"
    rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
