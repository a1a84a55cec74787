@echo off
rem Starts DeePC. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds to its options.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo deepc: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)

rem The commands with a control cycle need short pauses. Not every Java runtime has Shenandoah.
set "COLLECTOR=serial"
set "CONTROL="
for %%C in (run demo simulator) do if "%~1"=="%%C" set CONTROL="@%ROOT%\jvm\control.options"
for %%C in (run demo) do if "%~1"=="%%C" set "COLLECTOR=shenandoah"
if "%COLLECTOR%"=="serial" goto start
"%JAVA%" -XX:+UseShenandoahGC -version >nul 2>&1
if errorlevel 1 set "COLLECTOR=g1"

:start
"%JAVA%" "@%ROOT%\jvm\common.options" %CONTROL% "@%ROOT%\jvm\%COLLECTOR%.options" %JAVA_OPTS% -cp "%ROOT%\lib\*;%ROOT%\bundles\*" org.deepc.app.Main %*
exit /b %ERRORLEVEL%
