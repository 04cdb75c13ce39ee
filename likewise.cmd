@echo off
rem Runs the instrument. In a checkout, it builds it first if it is not built.
setlocal
set "JAR=%~dp0likewise.jar"
if not exist "%JAR%" set "JAR=%~dp0realtime\target\likewise.jar"
call "%~dp0scripts\launch.cmd" realtime || exit /b 1
"%JAVA%" -XX:+UseSerialGC -Xms40m -Xmn12m -XX:-UsePerfData %LIKEWISE_JAVA_OPTIONS% -jar "%JAR%" %*
