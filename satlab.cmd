@echo off
rem Runs satlab from this checkout on Windows. The instructor's is built first when needed, with messages on stderr.
rem JAVA_HOME picks the JDK, and SATLAB_JAVA_OPTS adds JVM options such as -Xmx8g.
setlocal DisableDelayedExpansion
rem java.exe loses the letters of its arguments that the system's code page lacks, but not those of these variables.
set "SATLAB_HOME=%~dp0."
set SATLAB_ARGUMENTS=%*

set "SATLAB_JAR=.satlab\satlab.jar"
if exist "%~dp0.satlab\release" goto java
set "SATLAB_JAR=grader\target\satlab.jar"
if exist "%~dp0grader\marking\pom.xml" goto java
echo satlab: the hidden folder .satlab is missing here; copy it from your instructor's release 1>&2
exit /b 2

:java
rem The first Java that is new enough. JAVA_HOME may be stale, or name the JDK's bin folder.
set "SATLAB_JAVA="
set "SATLAB_PROBLEM=no Java found"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
if defined SATLAB_JAVA goto options
if defined JAVA_HOME call :try "%JAVA_HOME%\java.exe"
set "JAVA_HOME="
for %%J in (java.exe) do call :try "%%~$PATH:J"
if defined SATLAB_JAVA goto options
echo satlab: %SATLAB_PROBLEM%; install a JDK, version 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:options
rem Options that the machine gives to every JVM count only if Java can start with them beside ours.
set "SATLAB_OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -XX:TieredStopAtLevel=1"
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS goto path
"%SATLAB_JAVA%" %SATLAB_OPTIONS% -version >nul 2>&1
if not errorlevel 1 goto path
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

:path
rem Java cannot open a jar whose path has such a letter, or a semicolon. A relative or a short path has neither.
set "SATLAB_FILE=%~dp0%SATLAB_JAR%"
if /i not "%CD%\"=="%~dp0" set "SATLAB_JAR=%~sdp0%SATLAB_JAR%"
"%SATLAB_JAVA%" %SATLAB_OPTIONS% -cp "%SATLAB_JAR%" satlab.grader.Startup >nul 2>&1
if not errorlevel 1 goto run
rem With 2, the command itself will say what is wrong.
if %ERRORLEVEL% equ 2 goto run
if not exist "%~dp0.satlab\release" goto build
if /i "%CD%\"=="%~dp0" goto damaged
if not exist "%SATLAB_FILE%" goto damaged
echo satlab: Java cannot start from here; change to the folder of satlab.cmd, and run it there 1>&2
exit /b 2
:damaged
echo satlab: .satlab\satlab.jar is missing or damaged; copy that one file again from your instructor's release 1>&2
exit /b 2

:build
for %%M in (mvn.cmd) do set "SATLAB_MAVEN=%%~$PATH:M"
if not defined SATLAB_MAVEN echo satlab: building needs Maven 3.8 or later, which is not on the PATH 1>&2
if not defined SATLAB_MAVEN exit /b 2
echo satlab: building the jar 1>&2
if exist "%SATLAB_FILE%" del "%SATLAB_FILE%"
pushd "%~dp0"
call mvn -B -q -Dmaven.test.skip=true package >nul 2>&1
rem Maven takes a file that an interrupted build left half written for a finished one.
if errorlevel 1 call mvn -B -q -Dmaven.test.skip=true clean package 1>&2
popd
if exist "%SATLAB_FILE%" goto run
echo satlab: the build failed 1>&2
exit /b 2

:run
rem satlab writes UTF-8, and the console gets its own code page back afterwards.
set "SATLAB_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "SATLAB_PAGE=%%P"
if defined SATLAB_PAGE chcp 65001 <nul >nul
"%SATLAB_JAVA%" %SATLAB_OPTIONS% %SATLAB_JAVA_OPTS% -jar "%SATLAB_JAR%" %*
set "SATLAB_EXIT=%ERRORLEVEL%"
if defined SATLAB_PAGE chcp %SATLAB_PAGE% <nul >nul
exit /b %SATLAB_EXIT%

:try
if defined SATLAB_JAVA exit /b
if "%~1"=="" exit /b
if not exist "%~1" exit /b
setlocal
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
rem Java has had this option since version 17.
"%~1" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
endlocal
if errorlevel 1 (set "SATLAB_PROBLEM=Java is too old") else set "SATLAB_JAVA=%~1"
exit /b
