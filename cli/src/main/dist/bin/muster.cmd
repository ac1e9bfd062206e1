@echo off
rem Runs Muster from an unpacked release.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:MaxRAMPercentage=50 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\muster.jar" %*
exit /b %ERRORLEVEL%
