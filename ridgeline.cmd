@echo off
rem Runs Ridgeline. In a clone, it builds first if the sources have changed. RIDGELINE_OPTS carries options for Java.
setlocal
set "root=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
call "%java%" -version >nul 2>&1
if errorlevel 1 (
    echo error: Ridgeline needs Java 17 or later, on the PATH or in JAVA_HOME. 1>&2
    exit /b 1
)

set "built=%root%"
if exist "%root%\lib" goto run

set "built=%root%\src\distribution\target\launcher"
if not exist "%built%\built" goto build
powershell -NoProfile -Command "$t = (Get-Item -LiteralPath \"$env:built\built\").LastWriteTime; exit @(Get-ChildItem -LiteralPath $env:root -Recurse -File | Where-Object { $_.LastWriteTime -gt $t -and $_.FullName -match '\\src\\main\\|\\pom\.xml$' }).Count"
if not errorlevel 1 goto run

:build
echo Building Ridgeline... 1>&2
if not exist "%built%" mkdir "%built%"
if exist "%built%\built" del "%built%\built"
if exist "%built%\lib" rmdir /s /q "%built%\lib"
echo.> "%built%\begun"
call mvn --batch-mode --quiet --file "%root%\pom.xml" -Dlauncher --projects src/distribution --also-make package 1>&2
if errorlevel 1 exit /b 1
ren "%built%\begun" built

:run
rem Launch chooses the options, the class path and the main class.
set "options=%TEMP%\ridgeline-%RANDOM%%TIME:~-2%.options"
"%java%" -XX:TieredStopAtLevel=1 -cp "%built%\lib\*" org.ridgeline.cli.launch.Launch "%root%" %* >"%options%"
if not errorlevel 1 "%java%" "@%options%" %*
set "status=%errorlevel%"
del "%options%"
exit /b %status%
