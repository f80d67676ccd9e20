@echo off
rem Runs Ridgeline. In a clone, it builds the first time; after changes, run "mvn clean".
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "lib=%~dp0lib"
if exist "%lib%" goto run

set "lib=%~dp0src\cli\target\launcher\lib"
if exist "%lib%" goto run
echo Building Ridgeline... 1>&2
pushd "%~dp0"
call mvn --batch-mode --quiet -Dlauncher --projects src/cli --also-make package dependency:copy-dependencies -DincludeScope=runtime -DoutputDirectory="%lib%" 1>&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" exit /b 1
copy "%lib%\..\ridgeline-cli-*.jar" "%lib%" >nul

:run
"%java%" -XX:MaxRAMPercentage=75 -XX:+UseParallelGC %RIDGELINE_OPTS% -cp "%lib%\*" org.ridgeline.cli.Main %*
exit /b %errorlevel%
