@echo off
rem Runs satlab from this checkout on Windows. JAVA_HOME picks the JDK, and SATLAB_JAVA_OPTS adds JVM options.
setlocal
set "SATLAB_JAVA=java"
if defined JAVA_HOME set "SATLAB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto nojava
if defined JAVA_HOME if not exist "%SATLAB_JAVA%" goto nojava

set "SATLAB_JAR=%~dp0.satlab\satlab.jar"
if exist "%~dp0.satlab\release" goto run

rem The instructor's checkout. After an edit, build again with: mvn -DskipTests package
set "SATLAB_JAR=%~dp0grader\target\satlab.jar"
if exist "%SATLAB_JAR%" goto run
echo satlab: building the jar 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2 || exit /b 2

:run
rem The dot keeps the folder's last backslash from escaping the quote.
"%SATLAB_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:TieredStopAtLevel=1 %SATLAB_JAVA_OPTS% "-Dsatlab.home=%~dp0." -jar "%SATLAB_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo satlab: no Java found; install a JDK, version 17 or later, or set JAVA_HOME 1>&2
exit /b 2
