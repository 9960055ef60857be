@echo off
rem Runs Maven 3.9.12 or later. The script mvnw, beside this one, says how it is chosen, and names the variables.
rem It needs curl, tar and certutil, which come with Windows 10 and later.
setlocal DisableDelayedExpansion
cd /d "%~dp0"

for /f "eol=# tokens=1,2 delims==" %%a in (.mvn\maven.properties) do set "pinned_%%a=%%b"
set "cache=%USERPROFILE%\.m2\mvnw"
if defined MVNW_CACHE for %%a in ("%MVNW_CACHE%") do set "cache=%%~fa"
set "release=apache-maven-%pinned_version%"
set "mvn=%cache%\%release%\bin\mvn.cmd"
if exist "%mvn%" goto run

set "installed="
for %%a in (mvn.cmd) do set "installed=%%~$PATH:a"
set "found=0"
if defined installed for /f "tokens=1-5 delims=.- " %%a in ('call mvn.cmd --batch-mode --version 2^>nul') do (
    if "%%b"=="Maven" set /a "found=%%c * 1000000 + %%d * 1000 + %%e"
)
if %found% LSS 3009012 goto fetch
set "mvn=%installed%"
goto run

:fetch
set "scratch=%cache%\download.%RANDOM%%RANDOM%"
set "archive=%scratch%\%release%-bin.tar.gz"
mkdir "%scratch%" || exit /b 1
if not defined installed goto download
>&2 echo mvnw: the installed Maven is too old, and fetches Maven %pinned_version%
pushd "%scratch%"
call "%installed%" --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=org.apache.maven:apache-maven:%pinned_version%:tar.gz:bin" "-DoutputDirectory=%scratch%" >&2
popd
if exist "%archive%" goto check

:download
set "url=https://archive.apache.org/dist/maven/maven-3/%pinned_version%/binaries/%release%-bin.tar.gz"
if defined MVNW_URL set "url=%MVNW_URL%"
>&2 echo mvnw: downloading Maven %pinned_version% from "%url%"
set "problem=the download failed. Install Maven 3.9.12 or later, or set MVNW_URL to a mirror's copy."
curl.exe --fail --silent --show-error --location --output "%archive%" "%url%" || goto fail

:check
set "problem=the archive does not have the SHA-512 in .mvn\maven.properties, so it was not used."
set "actual=none"
rem Of certutil's three lines, only the hash has no colon.
for /f "delims=" %%a in ('certutil -hashfile "%archive%" SHA512 ^| findstr /v ":"') do set "actual=%%a"
if /i not "%actual%"=="%pinned_sha512%" goto fail
set "problem=the archive cannot be unpacked."
"%SystemRoot%\System32\tar.exe" -xzf "%archive%" -C "%scratch%" || goto fail
if not exist "%cache%\%release%" move "%scratch%\%release%" "%cache%\%release%" >nul
rmdir /s /q "%scratch%"

:run
set "skip="
if "%~1"=="-Pdemo" set "skip=-Dmaven.test.skip"
call "%mvn%" %skip% %*
exit /b %ERRORLEVEL%

:fail
>&2 echo mvnw: %problem%
rmdir /s /q "%scratch%"
exit /b 1
