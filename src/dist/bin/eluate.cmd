@echo off
rem Runs Eluate, on the Java in JAVA_HOME or else on the PATH. JAVA_OPTS adds options for the JVM, such as -Xmx512m.
rem The script eluate, beside this one, gives the reason for each option.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
set "version="
for /f "tokens=2,3" %%a in ('call "%%java%%" -version 2^>^&1') do if "%%a"=="version" set "version=%%~b"
if not defined version goto absent
for /f "delims=.-+" %%a in ("%version%") do if %%a LSS 17 goto old

set "options=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
if not "%~1"=="serve" set "options=%options% -XX:TieredStopAtLevel=1"

rem Eluate prints UTF-8, so the console takes that code page until it ends.
set "page="
for /f "tokens=2 delims=:." %%a in ('chcp') do set "page=%%a"
if defined page chcp 65001 <nul >nul
"%java%" %options% %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% <nul >nul
exit /b %status%

:absent
>&2 echo eluate: cannot run "%java%". Install Java 17 or later, and set JAVA_HOME or put it on the PATH.
exit /b 2

:old
>&2 echo eluate: "%java%" is Java %version%. Install Java 17 or later, and set JAVA_HOME to it.
exit /b 2
